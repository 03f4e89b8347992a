#include "c/standard_names.hpp"

#include "c/arithmetic.hpp"
#include "c/atomics.hpp"
#include "support/text.hpp"

#include <fmt/core.h>
#include <map>
#include <unordered_set>

namespace txcat::c {
namespace {

using TypeTable = std::map<std::string, Type, std::less<>>;

TypeTable makeTypeTable() {
  TypeTable types;
  const auto addWithAtomic = [&](const std::string& name, Type type) {
    types[name] = type;
    type.atomicity = Atomicity::Sequential;
    types["atomic_" + name] = type;
  };
  const auto addBothSigns = [&](const std::string& name, int bits) {
    addWithAtomic(name, integerType(bits, true));
    addWithAtomic("u" + name, integerType(bits, false));
  };
  for (const auto& [name, bits] : {std::pair{"char", 8},
                                   {"short", 16},
                                   {"int", 32},
                                   {"long", 64},
                                   {"llong", 64},
                                   {"intptr_t", 64},
                                   {"intmax_t", 64}})
    addBothSigns(name, bits);
  for (const int bits : {8, 16, 32, 64}) {
    addBothSigns(fmt::format("int{}_t", bits), bits);
    addBothSigns(fmt::format("int_least{}_t", bits), bits);
    addBothSigns(fmt::format("int_fast{}_t", bits), bits == 8 ? 8 : 64);
  }
  addWithAtomic("bool", boolType());
  addWithAtomic("size_t", sizeType());
  addWithAtomic("ptrdiff_t", longType());
  addWithAtomic("wchar_t", intType());
  addWithAtomic("char16_t", integerType(16, false));
  addWithAtomic("char32_t", integerType(32, false));
  types["atomic_schar"] = types["atomic_char"];
  types["atomic_flag"] = types["atomic_bool"];
  types["_Bool"] = boolType();
  types["void"] = voidType();
  types["memory_order"] = integerType(32, false);
  for (const char* name : {"ssize_t", "__int128", "__int128_t", "int128_t"}) types[name] = longType();
  for (const char* name : {"__uint128_t", "uint128_t"}) types[name] = sizeType();
  // The Linux kernel's are plain integers, to which its primitives give a meaning.
  for (const char* name : {"atomic_t", "spinlock_t"}) types[name] = intType();
  for (const char* name : {"atomic64_t", "atomic_long_t"}) types[name] = longType();
  return types;
}

const TypeTable& typeTable() {
  static const TypeTable table = makeTypeTable();
  return table;
}

/// INT_MAX, UINT8_MAX, LONG_MIN and so on.
std::optional<Value> limitNamed(std::string_view name) {
  static const std::map<std::string_view, std::string_view> kAbbreviated{
      {"SHRT", "short"}, {"USHRT", "ushort"}, {"SCHAR", "char"}};
  const bool isLargest = name.ends_with("_MAX");
  if (!isLargest && !name.ends_with("_MIN")) return std::nullopt;
  name.remove_suffix(4);
  const std::string stem = kAbbreviated.contains(name) ? std::string(kAbbreviated.at(name)) : lowerCase(name);
  const auto found = typeTable().find(typeTable().contains(stem) ? stem : stem + "_t");
  if (found == typeTable().end() || found->second.kind != Type::Kind::Integer || stem.starts_with("atomic"))
    return std::nullopt;
  const IntegerType type = found->second.integer;
  const Word smallest =
      type.isSigned ? type.cast(program::compute(program::Operator::ShiftLeft, 1, type.bits - 1)) : 0;
  return promoted({found->second, isLargest ? type.cast(~smallest) : smallest});
}

} // namespace

bool isTypeWord(std::string_view word) {
  // The parser asks this of nearly every name, several times.
  static const std::unordered_set<std::string_view> kWords = [] {
    std::unordered_set<std::string_view> words{"signed", "unsigned"};
    for (const auto& [name, type] : typeTable()) words.insert(name);
    return words;
  }();
  return kWords.contains(word);
}

std::optional<Type> typeOfWords(const std::vector<std::string>& words) {
  if (words.size() == 1)
    if (const auto found = typeTable().find(words[0]); found != typeTable().end()) return found->second;
  std::vector<std::string> rest = words;
  const std::size_t unsigneds = std::erase(rest, "unsigned");
  const std::size_t signs = unsigneds + std::erase(rest, "signed");
  if (rest.size() > 1 && std::erase(rest, "int") > 1) return std::nullopt;
  if (rest == std::vector<std::string>{"long", "long"}) rest.pop_back();
  if (rest.empty() && signs > 0) rest.emplace_back("int");
  if (rest.size() != 1 || signs > 1 || !typeTable().contains(rest[0])) return std::nullopt;
  Type type = typeTable().at(rest[0]);
  if (signs > 0) type.integer.isSigned = unsigneds == 0;
  return type;
}

std::vector<std::string> typeWords() {
  std::vector<std::string> words{"signed", "unsigned"};
  for (const auto& entry : typeTable()) words.push_back(entry.first);
  return words;
}

std::optional<Value> standardConstant(std::string_view name) {
  if (name == "true" || name == "__STDC__") return Value{intType(), 1};
  if (name == "false" || name == "ATOMIC_FLAG_INIT") return Value{intType(), 0};
  if (name == "NULL" || name == "nullptr") return Value{pointerTo(voidType()), 0};
  if (name == "__STDC_VERSION__") return Value{longType(), 201112};
  if (name == "CHAR_BIT") return Value{intType(), 8};
  if (name.starts_with("ATOMIC_") && name.ends_with("_LOCK_FREE")) return Value{intType(), 2};
  if (name.starts_with("memory_order_"))
    if (const std::optional<MemoryOrder> order = findMemoryOrder(name))
      return Value{intType(), static_cast<Word>(*order)};
  return limitNamed(name);
}

bool isStandardHeader(std::string_view name) {
  const std::vector<std::string> stems = split(
      "assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign "
      "stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar "
      "wchar wctype",
      ' ');
  return name == "atomic" || std::any_of(stems.begin(), stems.end(), [&](const std::string& stem) {
           return name == stem + ".h" || name == "c" + stem;
         });
}

} // namespace txcat::c
