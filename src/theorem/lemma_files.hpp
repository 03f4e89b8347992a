#pragma once

#include "cat/elaborate.hpp"
#include "theorem/theorem.hpp"

namespace txcat::theorem {

/// Adds the file that the user names.
void addLemmas(Theorem& theorem, cat::Library& library, const std::string& path, bool isAboutTarget,
               const cat::ModelOptions& options);

/// Adds cat/lemmas/NAME.cat and cat/lemmas/NAME.target.cat, where they are shipped. NAME is that of a shipped
/// mapping, or A-within-B for two shipped models.
void addShippedLemmas(Theorem& theorem, cat::Library& library, const std::string& name,
                      const cat::ModelOptions& options);

} // namespace txcat::theorem
