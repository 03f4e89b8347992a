// The checker is given the statement that is made from the models now, and never the certificate's own copy.
// That copy only lets a reader see what was proved, and lets this file say that a model has changed.
#include "theorem/replay.hpp"

#include "support/text.hpp"

namespace txcat::theorem {
namespace {

constexpr std::string_view kEnd = "end\n";

std::string headOf(const Part& part) { return "statement\n" + textOf(part.statement) + "proof\n"; }

std::size_t linesIn(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count(text, '\n'));
}

} // namespace

std::string sectionOf(const Part& part, const std::string& proof) {
  return headOf(part) + proof + std::string(kEnd);
}

std::optional<checker::Objection> replay(const Theorem& theorem, std::string_view sections) {
  if (const std::string obstacle = obstacleTo(theorem); !obstacle.empty()) return {{1, obstacle}};
  std::size_t lines = 0;
  for (const Part& part : partsOf(theorem)) {
    const std::string head = headOf(part);
    if (!sections.starts_with(head)) {
      const std::string_view common(sections.begin(), std::ranges::mismatch(sections, head).in1);
      return {{lines + linesIn(common) + 1, "this is not what the models state now"}};
    }
    lines += linesIn(head);
    // The proof's last line break is left in front, so that an empty proof ends as any other does.
    sections.remove_prefix(head.size() - 1);
    const std::size_t end = sections.find('\n' + std::string(kEnd));
    if (end == std::string_view::npos) return {{lines + linesIn(sections) - 1, "the proof has no end"}};
    const std::string_view proof = sections.substr(1, end);
    if (std::optional<checker::Objection> objection = checker::check(textOf(part.statement), proof))
      return {{lines + objection->line, objection->cause}};
    lines += linesIn(proof) + 1;
    sections.remove_prefix(end + 1 + kEnd.size());
  }
  if (!trim(sections).empty()) return {{lines + 1, "there is more here than the models state now"}};
  return std::nullopt;
}

} // namespace txcat::theorem
