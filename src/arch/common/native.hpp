#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace txcat::arch {

/// What `hw` needs in order to run a dialect's code as inline assembly. In the patterns, {r} is a register,
/// {c} the one that points to the context, where registers are kept, and {n} an offset in that.
struct Native {
  /// A compiler for the architecture defines this. If it is empty, `hw` skips the dialect's tests.
  std::string_view compilerMacro;
  int wordBytes = 8;

  /// Those that a test may be given, as a clobber list names them, in the form that `registerList` takes.
  std::string_view registers;
  std::string_view context;
  std::string_view otherClobbers;
  /// A register among the other clobbers that keeps its name, since some instructions treat it specially.
  std::string_view specialRegister;
  /// The register that a test's must become, where instructions use registers without naming them.
  std::optional<std::string> (*pinned)(std::string_view name) = nullptr;
  /// One of `registers`, as an instruction names that many bits of it. Null if that is its name.
  std::string (*spell)(const std::string& name, int bits) = nullptr;
  std::string_view registerPrefix;
  /// If the assembler does not take every name that a test has for the register that is always zero.
  std::string_view zeroRegister;

  std::string_view load, store;
  std::string_view count; ///< Adds one to {r}, and leaves the flags alone. Only transactions need it.
  std::string_view jump;  ///< The mnemonic.
  /// Directives around all the code.
  std::string_view before, after;
  /// Directives around the test's own instructions, if their syntax is not that of the patterns.
  std::string_view enterSyntax, leaveSyntax;
  /// A token that tests have before a constant, and that the assembler does not take.
  std::string_view ignoredToken;
  /// Turns what herd7 accepts into what an assembler does.
  void (*respell)(std::string& mnemonic, std::string& operands) = nullptr;
};

} // namespace txcat::arch
