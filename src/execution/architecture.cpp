#include "execution/architecture.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace txcat {
namespace {

struct Vocabulary {
  std::vector<std::string> names; ///< In lower case; the first is ours.
  std::string_view defaultModel;
  std::vector<std::string> labels;
};

Vocabulary vocabulary(std::string_view names, std::string_view defaultModel, const std::string& labels) {
  return {split(names, ' '), defaultModel, split("R W F IW X " + labels, ' ')};
}

const Vocabulary& vocabularyOf(Architecture architecture) {
  static const std::array<Vocabulary, kArchitectures.size()> table{
      vocabulary("x86 x86_64", "x86-tm", "NT MFENCE SFENCE LFENCE"),
      vocabulary("power ppc", "power-tm", "SYNC LWSYNC ISYNC EIEIO"),
      vocabulary("armv7 arm arm7", "armv7",
                 "A L ISB DMB DMB.ST DMB.ISH DMB.ISHST DMB.OSH DMB.OSHST DMB.NSH DMB.NSHST "
                 "DSB DSB.ST DSB.ISH DSB.ISHST DSB.OSH DSB.OSHST DSB.NSH DSB.NSHST"),
      vocabulary("armv8 aarch64 arm8", "armv8-tm",
                 "A Q L NoRet ISB "
                 "DMB.SY DMB.LD DMB.ST DMB.ISH DMB.ISHLD DMB.ISHST DMB.OSH DMB.OSHLD DMB.OSHST "
                 "DMB.NSH DMB.NSHLD DMB.NSHST "
                 "DSB.SY DSB.LD DSB.ST DSB.ISH DSB.ISHLD DSB.ISHST DSB.OSH DSB.OSHLD DSB.OSHST "
                 "DSB.NSH DSB.NSHLD DSB.NSHST Rreg Wreg DATA B BCC PRED"),
      vocabulary("riscv", "riscv",
                 "Acq Rel AcqRel Sc AMO Fence.r.r Fence.r.w Fence.r.rw Fence.w.r Fence.w.w Fence.w.rw "
                 "Fence.rw.r Fence.rw.w Fence.rw.rw Fence.tso Fence.i"),
      vocabulary("c c11 cpp", "cpp-tm",
                 "A NA RLX CON ACQ REL ACQ_REL SC RMW TXN_ACQ TXN_REL LKR LKW UL LF RL RU")};
  return table.at(static_cast<std::size_t>(architecture));
}

} // namespace

std::string_view nameOf(Architecture architecture) { return vocabularyOf(architecture).names.front(); }

std::optional<Architecture> findArchitecture(std::string_view name) {
  const std::string wanted = lowerCase(name);
  for (const Architecture architecture : kArchitectures)
    if (contains(vocabularyOf(architecture).names, wanted)) return architecture;
  return std::nullopt;
}

std::string_view defaultModelOf(Architecture architecture) { return vocabularyOf(architecture).defaultModel; }

const std::vector<std::string>& labelNames(Architecture architecture) {
  return vocabularyOf(architecture).labels;
}

std::optional<Labels> findLabel(Architecture architecture, std::string_view name) {
  const std::vector<std::string>& names = labelNames(architecture);
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) return std::nullopt;
  return Labels{1} << (found - names.begin());
}

Labels label(Architecture architecture, std::string_view name) {
  return findLabel(architecture, name).value();
}

std::size_t maxTags(Architecture architecture) { return 64 - labelNames(architecture).size(); }

Labels tagLabel(Architecture architecture, std::size_t tag) {
  return Labels{1} << (labelNames(architecture).size() + tag);
}

} // namespace txcat
