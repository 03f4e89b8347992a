#pragma once

#include "cat/library.hpp"

namespace txcat::cat {

/// What a file, with all that it includes, has in common with the files of Memalloy.
struct MemalloyTraits {
  bool hasTitle = false;      ///< Some file has one of Memalloy's architectures as its whole title.
  bool hasOtherWords = false; ///< Some name or construct is not Memalloy's.
  bool usesAtom = false;
  bool withSc = false;
};

[[nodiscard]] MemalloyTraits memalloyTraitsOf(Library& library, const FilePtr& file);

/// For a file that takes over the instructions of `part`: makes it as much Memalloy's as that is.
void inheritDialect(syntax::File& whole, const syntax::File& part);

} // namespace txcat::cat
