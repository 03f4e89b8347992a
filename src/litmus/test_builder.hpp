#pragma once

#include "arch/common/assembler.hpp"
#include "litmus/test.hpp"
#include "program/thread_builder.hpp"

#include <deque>
#include <map>
#include <set>

namespace txcat::litmus {

using arch::numberAfter;
using arch::RegisterName;
using arch::Scanner;

/// A test while it is being read, shared by the readers of its sections.
struct TestBuilder final : arch::TestSymbols {
  TestBuilder(SourcePtr source, const Macros* given) : in(std::move(source)), macros(given) {}

  Scanner in;
  const Macros* macros;
  Test test;
  std::deque<program::ThreadBuilder> threads;
  std::map<std::string, int, std::less<>> locationIndex;
  /// Registers such as %x0 that the initial state gives to every thread.
  std::map<std::string, program::RegisterInfo, std::less<>> symbolicRegisters;
  /// Where the initial state first names each thread.
  std::map<std::size_t, std::size_t> threadMentions;
  program::Word nextAddress = program::kFirstAddress;

  // Of a C test.
  struct MemberValue {
    program::Word value = 0;
    std::size_t offset = 0;
  };
  /// What the initial state gives to members such as `p.next`, until their struct is known.
  std::map<std::string, MemberValue> memberValues;
  /// The locations on which `*x` is non-atomic whatever its type, as in herd7.
  std::set<std::string> nonAtomicByDefault;
  std::map<std::string, program::Word, std::less<>> constants;
  std::set<std::string> causesWarnedOf;

  /// Warns, unless the same cause has had a warning.
  void warnOnce(std::size_t offset, const std::string& cause);

  /// Creates the location if need be. An array's name stands for its first cell.
  int location(std::string_view name);
  [[nodiscard]] program::Location& locationAt(int index) {
    return test.program.locations[static_cast<std::size_t>(index)];
  }
  [[nodiscard]] program::Word addressOf(std::string_view name) override {
    return locationAt(location(name)).address;
  }
  program::ThreadBuilder& thread(std::size_t index);

  [[nodiscard]] const std::vector<std::string>& keywordsAfterCode() const override;
  [[nodiscard]] std::optional<Labels> findCall(std::string_view name) const override;
  /// The label of a tag that a primitive at `offset` has.
  Labels tagLabel(const std::string& tag, std::size_t offset);
  /// Rejects an initial state that names a thread past the last.
  void checkThreadCount(std::size_t count) const;

  /// Reads "0:" or "P0:", if that comes next.
  [[nodiscard]] std::optional<std::size_t> acceptThreadPrefix();
  [[nodiscard]] std::optional<RegisterName> acceptRegisterName() override;
  RegisterName registerName() override;
  program::Register registerOf(program::ThreadBuilder& thread, const RegisterName& name) override;
  program::Word value() override;
  /// Reads the name of a variable, and rejects the forms that virtual memory and tags use.
  std::string_view locationName();
  /// Reads what may follow such a name: indices and members, as in `[1].next`.
  std::string cellPath();
};

/// The type that C words such as {"unsigned", "char"} or {"int64_t"} name. Empty if one of them is unknown.
[[nodiscard]] std::optional<program::IntegerType> integerType(const std::vector<std::string>& words);
constexpr program::IntegerType kPointerType{64, true};

void readInitialState(TestBuilder& builder);
void readAssemblyThreads(TestBuilder& builder);
void readCThreads(TestBuilder& builder);
/// Whether the threads' code has ended.
[[nodiscard]] bool atConditions(Scanner& in);
void readConditions(TestBuilder& builder);

} // namespace txcat::litmus
