#pragma once

#include "stm/histories/general_client.hpp"
#include "stm/histories/versions.hpp"

namespace txcat::stm {

/// What a register, a location or an expression holds.
struct Sort {
  enum class Kind { Number, Version, Descriptor };
  Kind kind = Kind::Number;
  /// A number is in this range. A descriptor is `scale` times a transaction's number or 0, plus such a
  /// number.
  Word least = 0, most = 0, scale = 0;
  unsigned roles = 0; ///< Of a version: its VersionRoles.

  [[nodiscard]] bool isVersion() const { return kind == Kind::Version; }
  [[nodiscard]] bool isDescriptor() const { return kind == Kind::Descriptor; }
  friend bool operator==(const Sort&, const Sort&) = default;
};

/// A number that is added to a version.
struct Raise {
  Expr version;
  Word amount = 0;
};

/// Why a reduction's premise does not hold.
struct Objection {
  Position position;
  std::string cause;
};

/// How a client's program uses versions and descriptors.
struct Sorts {
  struct Thread {
    std::vector<Sort> registers;
    std::vector<std::vector<Raise>> raises; ///< By instruction.
  };
  std::vector<Thread> threads;
  std::vector<Sort> locations;
  std::set<Word> descriptorArrays; ///< The addresses of the arrays that descriptors index.
  bool testsParity = false;
  bool usesVersionZero = false; ///< A version may be the 0 that a local variable starts with.
  Word allRaises = 0;           ///< The sum of the numbers that the text adds to versions.
  std::optional<Objection> againstVersions, againstDescriptors;
};

[[nodiscard]] Sorts sortsOf(const GeneralClient& client,
                            const std::vector<const operational::ThreadCode*>& code);

/// The address of the shared variable that an action accesses, or of whose cells it accesses one; or 0.
[[nodiscard]] Word variableAccessedBy(const program::Action& action);
[[nodiscard]] inline Word variableAt(Word address) { return address - address % program::kPageBytes; }

} // namespace txcat::stm
