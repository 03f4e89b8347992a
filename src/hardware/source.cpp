// Writes the C that describes one test to the harness: a function for each thread, and functions that set up
// the locations, collect a final state and evaluate the condition on it.
#include "hardware/source.hpp"

#include "support/comments.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::hardware {
namespace {

using program::Operator;

/// Every byte that could mean anything to a compiler is written in octal.
std::string cString(std::string_view text) {
  std::string out = "\"";
  for (const char c : text)
    out += isLetter(c) || isDigit(c) || std::string_view(" +-_.:=[]()").find(c) != std::string_view::npos
               ? std::string(1, c)
               : fmt::format("\\{:03o}", static_cast<unsigned char>(c));
  return out + '"';
}

/// Over `state`, in which addresses are those that txcat gives the locations.
std::string conditionText(const program::Expr& expr) {
  if (expr.op() == Operator::Constant)
    return fmt::format("(int64_t){:#x}ULL", static_cast<std::uint64_t>(expr.number()));
  if (expr.op() == Operator::Variable) return fmt::format("state[{}]", expr.number());
  const char* op = expr.op() == Operator::Equal ? "==" : expr.op() == Operator::And ? "&" : "|";
  return fmt::format("({} {} {})", conditionText(expr.left()), op, conditionText(expr.right()));
}

bool startsBlock(const program::Location& location) { return location.address % program::kPageBytes == 0; }

std::string lvalueOf(const program::Program& program, std::size_t index, bool whole) {
  const program::Location& location = program.locations[index];
  // A test may access an undeclared location by any size.
  const program::IntegerType type =
      whole && !location.typeDeclared ? program::IntegerType{64, true} : location.type;
  return fmt::format("*({}*)(at[{}] + {})", typeText(type), blockOf(program, index),
                     location.address % program::kPageBytes);
}

std::string guardOf(const litmus::Test& test) {
  return fmt::format("#ifndef {}\n#error \"this test needs a compiler for {}\"\n#endif\n",
                     test.dialect->native.compilerMacro, nameOf(test.architecture));
}

bool hasTransactions(const program::Program& program) {
  for (const program::Thread& thread : program.threads)
    for (const program::Instruction& instruction : thread.code)
      if (std::holds_alternative<program::TxBegin>(instruction.action)) return true;
  return false;
}

std::string functionsOf(const litmus::Test& test) {
  const program::Program& program = test.program;
  std::string out;
  for (std::size_t thread = 0; thread < test.listing.size(); ++thread)
    out += fmt::format("static void thread{}(char* const* at, int64_t* out) {{\n{}}}\n\n", thread,
                       test.architecture->isLanguage ? cThread(test, thread) : assemblyThread(test, thread));
  out += "static void prepare(char* const* at) {\n";
  for (std::size_t i = 0; i < program.locations.size(); ++i)
    out += fmt::format("  {} = {};\n", lvalueOf(program, i, true),
                       valueText(program, program.locations[i].initial));
  out += "}\n\nstatic void observe(char* const* at, int64_t* state) {\n";
  for (std::size_t i = 0; i < test.query.observables.size(); ++i) {
    const program::Observable& observable = test.query.observables[i];
    out += fmt::format("  state[{}] = ({}){};\n", i, typeText(observable.type),
                       observable.thread < 0
                           ? lvalueOf(program, static_cast<std::size_t>(observable.index), false)
                           : fmt::format("state[{}]", i));
  }
  return out + fmt::format("}}\n\nstatic int passes_filter(const int64_t* state) {{ return {} != 0; }}\n"
                           "static int satisfies(const int64_t* state) {{ return {} != 0; }}\n\n",
                           conditionText(test.query.filter), conditionText(test.query.condition));
}

} // namespace

std::string typeText(program::IntegerType type) {
  return fmt::format("{}int{}_t", type.isSigned ? "" : "u", type.bits);
}

std::size_t blockOf(const program::Program& program, std::size_t location) {
  const program::Word start = program.locations[location].address / program::kPageBytes * program::kPageBytes;
  const auto first = program.locations.begin() + program.locationAt(start).value();
  return static_cast<std::size_t>(std::count_if(program.locations.begin(), first, startsBlock));
}

std::string valueText(const program::Program& program, program::Word value) {
  const program::Word offset = value % program::kPageBytes;
  const std::optional<int> location =
      value >= program::kFirstAddress ? program.locationAt(value - offset) : std::nullopt;
  return location ? fmt::format("(intptr_t)(at[{}] + {})",
                                blockOf(program, static_cast<std::size_t>(*location)), offset)
                  : fmt::format("(int64_t){:#x}ULL", static_cast<std::uint64_t>(value));
}

std::vector<std::string> tokensOf(const litmus::Test& test, program::CodeSpan span) {
  const SourcePtr& source = test.program.source;
  const std::string& text = source->text;
  const auto inWord = [](char c) { return isLetter(c) || isDigit(c) || c == '_' || c == '.'; };
  std::vector<std::string> tokens;
  for (std::size_t at = span.begin, end = 0; at < span.end; at = end) {
    end = isSpace(text[at]) ? at + 1
                            : skipComment(source, at, {.nested = true, .block = true, .slashes = true});
    if (end != at) continue;
    for (end = at + 1; end < span.end && inWord(text[at]) && inWord(text[end]);) ++end;
    tokens.push_back(text.substr(at, end - at));
  }
  return tokens;
}

std::string sourceOf(const litmus::Test& test) {
  const program::Program& program = test.program;
  if (test.dialect->native.compilerMacro.empty())
    throw Skipped(fmt::format("txcat cannot make a program of {} code", test.dialect->name));
  if (!program.tags.empty()) throw Skipped("it calls a library or the Linux kernel");
  std::string threads;
  std::string blocks;
  std::string observables;
  std::string shown;
  program::Word blockBytes = 8;
  std::size_t blockCount = 0;
  for (std::size_t thread = 0; thread < test.listing.size(); ++thread)
    threads += fmt::format("thread{}, ", thread);
  for (const program::Location& location : program.locations) {
    blockBytes = std::max(blockBytes, location.address % program::kPageBytes + 8);
    if (!startsBlock(location)) continue;
    blocks +=
        fmt::format("{{{}, {:#x}}}, ", cString(location.name.substr(0, location.name.find_first_of("[."))),
                    location.address);
    ++blockCount;
  }
  for (const program::Observable& observable : test.query.observables) {
    if (!observable.wholeArray.empty()) throw Skipped("it observes a whole array");
    observables +=
        fmt::format("{{{}, {}, {}}}, ", cString(observable.name),
                    observable.thread < static_cast<int>(test.listing.size()) ? observable.thread : -1,
                    static_cast<int>(observable.type.isSigned));
  }
  for (const int index : test.query.shown) shown += fmt::format("{}, ", index);

  return fmt::format(
      "/* Generated by txcat. Compile with harness.c. */\n#include \"txcat-harness.h\"\n\n{}\n{}"
      "const struct test the_test = {{\n  .name = {},\n  .condition = {},\n  .quantifier = {},\n  "
      ".transactional = {},\n"
      "  .thread_count = {}, .threads = (const thread_function[]){{{}0}},\n"
      "  .block_count = {}, .block_bytes = {}, .blocks = (const struct block[]){{{}{{0}}}},\n"
      "  .observable_count = {}, .observables = (const struct observable[]){{{}{{0}}}},\n"
      "  .shown_count = {}, .shown = (const int[]){{{}0}},\n"
      "  .prepare = prepare, .observe = observe, .passes_filter = passes_filter, .satisfies = satisfies}};\n",
      guardOf(test), functionsOf(test), cString(test.name), cString(test.conditionText),
      std::array{"EXISTS", "NOT_EXISTS", "FORALL"}.at(static_cast<std::size_t>(test.query.quantifier)),
      static_cast<int>(hasTransactions(program)), test.listing.size(), threads, blockCount, blockBytes,
      blocks, test.query.observables.size(), observables, test.query.shown.size(), shown);
}

} // namespace txcat::hardware
