#include "litmus/draft.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

using program::IntegerType;
using program::Word;

/// The words and stars before the name that an item declares.
std::optional<IntegerType> readType(Draft& draft) {
  Scanner& in = draft.in;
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

Word readValue(Draft& draft) {
  if (draft.in.peek() == '{') draft.in.unsupported(draft.in.mark(), "vector registers");
  if (!draft.in.acceptWord("atomic_init") && !draft.in.acceptWord("atomic64_init") &&
      !draft.in.acceptWord("atomic_var_init"))
    return draft.value();
  draft.in.expect("(");
  const Word value = draft.value();
  draft.in.expect(")");
  return value;
}

void readRegister(Draft& draft, program::RegisterInfo& info, const std::optional<IntegerType>& type) {
  if (type) info.type = *type;
  if (draft.in.accept("=")) info.initial = readValue(draft);
}

void readArray(Draft& draft, const std::string& name, IntegerType type) {
  Scanner& in = draft.in;
  const std::size_t start = in.mark();
  const Word length = in.integer();
  const Word bytes = type.bits / 8;
  if (length < 1 || length > program::kPageBytes / bytes)
    in.fail(start, fmt::format("an array has from 1 to {} bytes", program::kPageBytes));
  in.expect("]");
  std::vector<Word> values(static_cast<std::size_t>(length));
  if (in.accept("=")) {
    in.expect("{");
    for (std::size_t i = 0; i < values.size() && (i == 0 || in.accept(",")); ++i) values[i] = draft.value();
    in.expect("}");
  }
  const int first = draft.location(name);
  const Word base = draft.locationAt(first).address;
  for (Word i = 0; i < length; ++i) {
    const std::string cell = fmt::format("{}[{}]", name, i);
    const int index = i == 0 ? draft.locationIndex[cell] = first : draft.location(cell);
    draft.locationAt(index) = {cell, base + i * bytes, values[static_cast<std::size_t>(i)], type, true};
  }
}

void readLocation(Draft& draft, const std::optional<IntegerType>& type) {
  Scanner& in = draft.in;
  const bool bracketed = in.accept("[");
  const std::size_t start = in.mark();
  std::string name(draft.locationName());
  if (!bracketed && type && in.accept("[")) return readArray(draft, name, *type);
  name += draft.cellPath();
  if (bracketed) in.expect("]");
  if (bracketed && !type) draft.nonAtomicByDefault.insert(name);
  if (draft.test.architecture->isLanguage && contains(name, '.')) {
    in.expect("=");
    draft.memberValues[name] = {readValue(draft), start};
    return;
  }
  if (name.ends_with(']') && !draft.locationIndex.contains(name))
    in.fail(start, fmt::format("no array has the cell {}; declare it first", name));
  const int index = draft.location(name);
  if (type) {
    draft.locationAt(index).type = *type;
    draft.locationAt(index).typeDeclared = true;
  }
  if (!in.accept("=")) return;
  const Word value = readValue(draft);
  draft.locationAt(index).initial = value;
}

void readItem(Draft& draft) {
  Scanner& in = draft.in;
  const std::optional<IntegerType> type = readType(draft);
  const std::size_t start = in.mark();
  if (const std::optional<std::size_t> index = draft.acceptThreadPrefix()) {
    draft.threadMentions.emplace(*index, start);
    program::ThreadBuilder& thread = draft.thread(*index);
    const program::Register target = draft.registerOf(thread, draft.registerName());
    readRegister(draft, thread.info(target == program::kNoRegister ? thread.temporary() : target), type);
  } else if (in.peek() == '%') {
    const std::string name = draft.registerName().canonical;
    draft.symbolicRegisters[name].name = name;
    readRegister(draft, draft.symbolicRegisters[name], type);
  } else {
    readLocation(draft, type);
  }
}

} // namespace

void readInitialState(Draft& draft) {
  Scanner& in = draft.in;
  in.expect("{");
  while (!in.accept("}")) {
    if (in.accept(";")) continue;
    readItem(draft);
    if (in.peek() != '}') in.expect(";");
  }
  in.accept(";");
}

} // namespace txcat::litmus
