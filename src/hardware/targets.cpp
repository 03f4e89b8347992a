#include "hardware/targets.hpp"

#include "support/text.hpp"

namespace txcat::hardware {
namespace {

std::vector<std::string> registerRanges(const std::string& prefix,
                                        std::initializer_list<std::pair<int, int>> ranges) {
  std::vector<std::string> names;
  for (const auto& [first, last] : ranges)
    for (int number = first; number <= last; ++number) names.push_back(prefix + std::to_string(number));
  return names;
}

} // namespace

const Target& targetOf(Architecture architecture) {
  static const std::array targets{
      Target{split("rax rbx rcx rdx rsi rdi rbp r8 r9 r10 r11 r12 r13 r14", ' '), "r15",
             "movq {n}(%%{c}),%%{r}", "movq %%{r},{n}(%%{c})", "leaq 1(%%{r}),%%{r}", "", "", ""},
      Target{registerRanges("r", {{3, 12}, {14, 29}}), "r30", "ld {r},{n}({c})", "std {r},{n}({c})",
             "addi {r},{r},1", ".machine push; .machine power8", ".machine pop",
             R"(, "r0", "cr1", "cr2", "cr3", "cr4", "cr5", "cr6", "cr7", "xer")"},
      Target{registerRanges("r", {{0, 10}, {14, 14}}), "r12", "ldr {r},[{c},#{n}]", "str {r},[{c},#{n}]", "",
             ".arch armv8-a", "", ""},
      Target{registerRanges("x", {{0, 17}, {19, 27}}), "x28", "ldr {r},[{c},#{n}]", "str {r},[{c},#{n}]",
             "add {r},{r},#1", ".arch armv8.4-a+tme", "", ""},
      Target{registerRanges("x", {{5, 7}, {9, 30}}), "x31", "ld {r},{n}({c})", "sd {r},{n}({c})", "", "", "",
             ""}};
  return targets.at(static_cast<std::size_t>(architecture));
}

std::string spell(Architecture architecture, const std::string& name, int bits) {
  if (architecture == Architecture::Power) return name.substr(1);
  if (architecture == Architecture::ArmV8) return (bits == 32 ? "w" : "x") + name.substr(1);
  if (architecture != Architecture::X86 || bits == 64) return name;
  if (isDigit(name[1])) return name + (bits == 32 ? "d" : bits == 16 ? "w" : "b");
  if (bits != 8) return (bits == 32 ? "e" : "") + name.substr(1);
  return (name[2] == 'x' ? name.substr(1, 1) : name.substr(1)) + "l";
}

} // namespace txcat::hardware
