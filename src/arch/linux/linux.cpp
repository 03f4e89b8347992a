// The Linux kernel's primitives as an architecture, for searches. It has no dialect: its tests are C tests,
// which `run` reads with the kernel's macros. So its labels are C's, followed by the tags that those macros
// give.
#include "arch/linux/primitives.hpp"
#include "arch/linux/print.hpp"
#include "c/labels.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::arch::linux {

const Definition& definition();

namespace {

std::vector<std::string> labels() {
  std::vector<std::string> names = txcat::c::labelNames();
  std::vector<std::string_view> tags{"NORETURN", "srcu-lock", "srcu-unlock", "sync-srcu"};
  for (const Ordering& ordering : kOrderings) tags.push_back(ordering.tag);
  for (const Barrier& barrier : kBarriers)
    if (!contains(tags, barrier.tag)) tags.push_back(barrier.tag);
  for (const std::string_view tag : tags) names.push_back(labelOfTag(tag));
  return names;
}

/// The kinds of `family`, such as R.rmw, that are one step weaker than the one with this ordering.
std::string weakerThan(const Ordering& ordering, const std::string& family) {
  std::vector<std::string> names;
  for (const Ordering& other : kOrderings)
    if (other.strength + 1 == ordering.strength) names.push_back(family + std::string(other.mode));
  return join(names, " ");
}

void addRmwKinds(std::vector<KindDescription>& kinds) {
  for (const Ordering& ordering : kOrderings) {
    const std::string mode(ordering.mode);
    const std::string marks = " NA RMW " + labelOfTag(ordering.tag);
    kinds.push_back({.name = "W.rmw" + mode,
                     .labels = "W" + marks,
                     .instruction = fmt::format("atomic_fetch_add{}(%d, %p)", ordering.suffix),
                     .downgrades = weakerThan(ordering, "W.rmw"),
                     .alone = ordering.releases ? "W.rel" : "W.once"});
    kinds.push_back({.name = "R.rmw" + mode,
                     .labels = "R" + marks,
                     .instruction = fmt::format("xchg{}(%p, %v)", ordering.suffix),
                     .downgrades = weakerThan(ordering, "R.rmw"),
                     .alone = ordering.acquires ? "R.acq" : "R.once"});
    kinds.push_back({.name = "R.failed" + mode,
                     .labels = "R" + marks,
                     .instruction = fmt::format("cmpxchg{}(%p, -1, -1)", ordering.suffix),
                     .downgrades = ordering.strength == 0 ? "R.once" : weakerThan(ordering, "R.failed")});
  }
  kinds.push_back({.name = "W.rmw.noret",
                   .labels = "W NA RMW 'NORETURN",
                   .instruction = "atomic_add(%d, %p)",
                   .alone = "W.once"});
  kinds.push_back({.name = "R.rmw.noret",
                   .labels = "R NA RMW 'NORETURN",
                   .instruction = "atomic_add(%d, %p)",
                   .alone = "R.once",
                   .returnsValue = false});
}

// An instruction is a pattern for print.cpp. An RMW is printed with that of its read, or if it adds, its
// write.
std::vector<KindDescription> kinds() {
  std::vector<KindDescription> all{
      {.name = "W", .labels = "W NA", .instruction = "%o = %v", .isCommon = false},
      {.name = "W.once", .labels = "W NA 'ONCE", .instruction = "WRITE_ONCE(%o, %v)"},
      {.name = "W.rel",
       .labels = "W NA 'RELEASE",
       .instruction = "smp_store_release(%p, %v)",
       .downgrades = "W.once"},
      {.name = "R", .labels = "R NA", .instruction = "%o", .isCommon = false},
      {.name = "R.once", .labels = "R NA 'ONCE", .instruction = "READ_ONCE(%o)"},
      {.name = "R.acq",
       .labels = "R NA 'ACQUIRE",
       .instruction = "smp_load_acquire(%p)",
       .downgrades = "R.once"}};
  addRmwKinds(all);
  all.push_back({.name = "W.lock", .labels = "W LKW", .instruction = "spin_lock(%p)", .alone = "W.once"});
  all.push_back({.name = "R.lock",
                 .labels = "R LKR",
                 .instruction = "spin_lock(%p)",
                 .alone = "R.acq",
                 .returnsValue = false});
  all.push_back({.name = "W.unlock", .labels = "W UL", .instruction = "spin_unlock(%p)"});
  for (const Barrier& barrier : kBarriers)
    all.push_back({.name = std::string(barrier.name),
                   .labels = "F " + labelOfTag(barrier.tag),
                   .instruction = std::string(barrier.name) + "()",
                   .downgrades = std::string(barrier.downgrades)});
  return all;
}

EventKinds tableOfKinds() {
  EventKinds table{.kinds = describeKinds(definition().architecture(), kinds()),
                   .rmwIsOneInstruction = true,
                   .rmwLabels = 0};
  const auto addRmw = [&](const std::string& suffix) -> RmwForm& {
    return table.rmws.emplace_back(RmwForm{.read = table.find("R" + suffix).value(),
                                           .write = table.find("W" + suffix).value(),
                                           .shape = RmwForm::Shape::Ordered});
  };
  for (const Ordering& ordering : kOrderings) {
    RmwForm& form = addRmw(".rmw" + std::string(ordering.mode));
    form.canAdd = form.resultUsesAddend = true;
  }
  addRmw(".rmw.noret").alwaysAdds = true;
  const RmwForm& lock = addRmw(".lock");
  table.lock = {.read = lock.read, .write = lock.write, .unlock = table.find("W.unlock").value()};
  return table;
}

const EventKinds& eventKinds() {
  static const EventKinds kKinds = tableOfKinds();
  return kKinds;
}

} // namespace

const Definition& definition() {
  static const Definition kDefinition{
      .facts =
          {.names = {"linux"},
           .labels = labels(),
           .eventKinds = eventKinds,
           .isLanguage = true,
           .isMacroLibrary = true,
           .neverSearched =
               "SRCU, spin_trylock(), spin_is_locked(), misused locks, and two accesses in one expression"},
      .print = print,
      .macros = macros};
  return kDefinition;
}

} // namespace txcat::arch::linux
