#include "litmus/test_builder.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

using program::IntegerType;
using program::Word;

/// The words and stars before the name that an item declares.
std::optional<IntegerType> readType(TestBuilder& builder) {
  Scanner& in = builder.in;
  const std::size_t start = in.mark();
  std::vector<std::string> words;
  bool isWrapped = false; // In "_Atomic(…)".
  while (!in.peekWord().empty()) {
    const std::size_t before = in.mark();
    std::string word(in.word(""));
    if (word == "_Atomic" && in.accept("(")) isWrapped = true;
    if (word == "struct" && in.peekWord() != "srcu_struct")
      in.fail(before,
              "declare a struct after the initial state, or give its members values here, as in p.a = 1");
    const char next = in.peek();
    const bool isType = integerType({word}).has_value() || word.ends_with("_t");
    if (!isType ||
        !(isLetter(next) || isDigit(next) || contains(std::string_view(isWrapped ? "_*)" : "_*%["), next))) {
      in.moveTo(before);
      break;
    }
    words.push_back(std::move(word));
  }
  if (words.empty()) return std::nullopt;
  std::optional<IntegerType> type = integerType(words);
  if (!type) {
    const std::string& name = words.back();
    in.unsupported(start, name == "pteval_t" || name == "parel1_t" ? "virtual memory"
                          : name == "ins_t"                        ? "self-modifying code"
                                                                   : fmt::format("the type '{}'", name));
  }
  while (in.accept("*")) type = kPointerType;
  if (isWrapped) in.expect(")");
  while (in.accept("*")) type = kPointerType;
  return type;
}

Word readValue(TestBuilder& builder) {
  if (builder.in.peek() == '{') builder.in.unsupported(builder.in.mark(), "vector registers");
  if (!builder.in.acceptWord("atomic_init") && !builder.in.acceptWord("atomic64_init") &&
      !builder.in.acceptWord("atomic_var_init"))
    return builder.value();
  builder.in.expect("(");
  const Word value = builder.value();
  builder.in.expect(")");
  return value;
}

void readRegister(TestBuilder& builder, program::RegisterInfo& info, const std::optional<IntegerType>& type) {
  if (type) info.type = *type;
  if (builder.in.accept("=")) info.initial = readValue(builder);
}

void readArray(TestBuilder& builder, const std::string& name, IntegerType type) {
  Scanner& in = builder.in;
  const std::size_t start = in.mark();
  const Word length = in.integer();
  const Word bytes = type.bits / 8;
  if (length < 1 || length > program::kPageBytes / bytes)
    in.fail(start, fmt::format("an array has from 1 to {} bytes", program::kPageBytes));
  in.expect("]");
  std::vector<Word> values(static_cast<std::size_t>(length));
  if (in.accept("=")) {
    in.expect("{");
    for (std::size_t i = 0; i < values.size() && (i == 0 || in.accept(",")); ++i) values[i] = builder.value();
    in.expect("}");
  }
  const int first = builder.location(name);
  const Word base = builder.locationAt(first).address;
  for (Word i = 0; i < length; ++i) {
    const std::string cell = fmt::format("{}[{}]", name, i);
    const int index = i == 0 ? builder.locationIndex[cell] = first : builder.location(cell);
    builder.locationAt(index) = {cell, base + i * bytes, values[static_cast<std::size_t>(i)], type, true};
  }
}

void readLocation(TestBuilder& builder, const std::optional<IntegerType>& type) {
  Scanner& in = builder.in;
  const bool bracketed = in.accept("[");
  const std::size_t start = in.mark();
  std::string name(builder.locationName());
  if (!bracketed && type && in.accept("[")) return readArray(builder, name, *type);
  name += builder.cellPath();
  if (bracketed) in.expect("]");
  if (bracketed && !type) builder.nonAtomicByDefault.insert(name);
  if (builder.test.architecture->isLanguage && contains(name, '.')) {
    in.expect("=");
    builder.memberValues[name] = {readValue(builder), start};
    return;
  }
  if (name.ends_with(']') && !builder.locationIndex.contains(name))
    in.fail(start, fmt::format("no array has the cell {}; declare it first", name));
  const int index = builder.location(name);
  if (type) {
    builder.locationAt(index).type = *type;
    builder.locationAt(index).typeDeclared = true;
  }
  if (!in.accept("=")) return;
  const Word value = readValue(builder);
  builder.locationAt(index).initial = value;
}

void readItem(TestBuilder& builder) {
  Scanner& in = builder.in;
  const std::optional<IntegerType> type = readType(builder);
  const std::size_t start = in.mark();
  if (const std::optional<std::size_t> index = builder.acceptThreadPrefix()) {
    builder.threadMentions.emplace(*index, start);
    program::ThreadBuilder& thread = builder.thread(*index);
    const program::Register target = builder.registerOf(thread, builder.registerName());
    readRegister(builder, thread.info(target == program::kNoRegister ? thread.temporary() : target), type);
  } else if (in.peek() == '%') {
    const std::string name = builder.registerName().canonical;
    builder.symbolicRegisters[name].name = name;
    readRegister(builder, builder.symbolicRegisters[name], type);
  } else {
    readLocation(builder, type);
  }
}

} // namespace

void readInitialState(TestBuilder& builder) {
  Scanner& in = builder.in;
  in.expect("{");
  const std::size_t start = in.offset();
  while (!in.accept("}")) {
    if (in.accept(";")) continue;
    readItem(builder);
    if (in.peek() != '}') in.expect(";");
  }
  builder.test.written.initialState = {start, in.offset() - 1};
  in.accept(";");
}

} // namespace txcat::litmus
