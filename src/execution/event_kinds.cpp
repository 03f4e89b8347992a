#include "execution/event_kinds.hpp"

#include "support/text.hpp"

namespace txcat {
namespace {

struct Row {
  const char* name;
  const char* labels;
  const char* instruction;
  const char* exclusiveInstruction = "";
  const char* downgrades = "";
  bool searched = true;
};

EventKinds build(Architecture architecture, bool hasTransactions, bool rmwIsOneInstruction,
                 const std::vector<Row>& rows) {
  EventKinds table{{}, hasTransactions, rmwIsOneInstruction};
  for (const Row& row : rows) {
    Labels labels = 0;
    for (const std::string& name : split(row.labels, ' ')) labels |= label(architecture, name);
    table.kinds.push_back({row.name, labels, row.instruction, row.exclusiveInstruction, {}, row.searched});
  }
  for (std::size_t i = 0; i < rows.size(); ++i)
    for (const std::string& name : split(rows[i].downgrades, ' '))
      table.kinds[i].downgrades.push_back(table.find(name).value());
  for (std::size_t call = 0; call < kMaxCalls; ++call)
    table.kinds.push_back({"", tagLabel(architecture, call), "call", "", {}, false});
  return table;
}

// The order of the rows decides which of several isomorphic executions is kept, and so the names of tests.
EventKinds build(Architecture architecture) {
  switch (architecture) {
  case Architecture::X86:
    return build(architecture, true, true,
                 {{"W", "W", "MOV", "XCHG"}, //
                  {"R", "R", "MOV", "XCHG"},
                  {"mfence", "F MFENCE", "MFENCE"}});
  case Architecture::Power:
    return build(architecture, true, false,
                 {{"W", "W", "stw", "stwcx."},
                  {"R", "R", "lwz", "lwarx"},
                  {"sync", "F SYNC", "sync", "", "lwsync"},
                  {"lwsync", "F LWSYNC", "lwsync"},
                  {"isync", "F ISYNC", "isync"}});
  case Architecture::ArmV7:
    return build(architecture, false, false,
                 {{"W", "W", "STR", "STREX"},
                  {"R", "R", "LDR", "LDREX"},
                  {"dmb", "F DMB", "DMB", "", "dmb.st"},
                  {"dmb.st", "F DMB.ST", "DMB ST"},
                  {"isb", "F ISB", "ISB"}});
  case Architecture::ArmV8:
    return build(architecture, true, false,
                 {{"W", "W", "STR", "STXR"},
                  {"W.rel", "W L", "STLR", "STLXR", "W"},
                  {"R", "R", "LDR", "LDXR"},
                  {"R.acq", "R A", "LDAR", "LDAXR", "R"},
                  {"R.acqpc", "R Q", "LDAPR", "", "R", false},
                  {"dmb.sy", "F DMB.SY", "DMB SY", "", "dmb.ld dmb.st"},
                  {"dmb.ld", "F DMB.LD", "DMB LD"},
                  {"dmb.st", "F DMB.ST", "DMB ST"},
                  {"isb", "F ISB", "ISB"}});
  case Architecture::RiscV:
    return build(architecture, false, false,
                 {{"W", "W", "sw", "sc.w"},
                  {"W.rel", "W Rel", "sw.rl", "sc.w.rl", "W"},
                  {"R", "R", "lw", "lr.w"},
                  {"R.acq", "R Acq", "lw.aq", "lr.w.aq", "R"},
                  {"R.acqrel", "R AcqRel", "lw.aqrl", "lr.w.aqrl", "R.acq", false},
                  {"fence.rw.rw", "F Fence.rw.rw", "fence rw,rw", "", "fence.tso fence.rw.r fence.w.rw"},
                  {"fence.tso", "F Fence.tso", "fence.tso", "", "fence.r.rw fence.rw.w"},
                  {"fence.r.rw", "F Fence.r.rw", "fence r,rw", "", "fence.r.r fence.r.w"},
                  {"fence.w.rw", "F Fence.w.rw", "fence w,rw", "", "fence.w.r fence.w.w"},
                  {"fence.rw.r", "F Fence.rw.r", "fence rw,r", "", "fence.r.r fence.w.r"},
                  {"fence.rw.w", "F Fence.rw.w", "fence rw,w", "", "fence.r.w fence.w.w"},
                  {"fence.r.r", "F Fence.r.r", "fence r,r"},
                  {"fence.r.w", "F Fence.r.w", "fence r,w"},
                  {"fence.w.r", "F Fence.w.r", "fence w,r"},
                  {"fence.w.w", "F Fence.w.w", "fence w,w"}});
  case Architecture::C: break;
  }
  return build(architecture, true, true,
               {{"W.na", "W NA", ""},
                {"W.rlx", "W A RLX", "relaxed", "relaxed"},
                {"W.rel", "W A REL", "release", "release", "W.rlx"},
                {"W.sc", "W A SC", "seq_cst", "seq_cst", "W.rel"},
                {"R.na", "R NA", ""},
                {"R.rlx", "R A RLX", "relaxed", "relaxed"},
                {"R.acq", "R A ACQ", "acquire", "acquire", "R.rlx"},
                {"R.sc", "R A SC", "seq_cst", "seq_cst", "R.acq"},
                {"F.acq", "F ACQ", "acquire"},
                {"F.rel", "F REL", "release"},
                {"F.acq_rel", "F ACQ_REL", "acq_rel", "", "F.acq F.rel"},
                {"F.sc", "F SC", "seq_cst", "", "F.acq_rel"}});
}

} // namespace

std::optional<std::size_t> EventKinds::find(std::string_view name) const {
  for (std::size_t i = 0; i < kinds.size(); ++i)
    if (kinds[i].name == name && !name.empty()) return i;
  return std::nullopt;
}

std::vector<std::string> EventKinds::names() const {
  std::vector<std::string> all;
  all.reserve(kinds.size());
  for (std::size_t kind = 0; kind < firstCall(); ++kind) all.push_back(kinds[kind].name);
  return all;
}

bool EventKinds::mayPair(std::size_t read, std::size_t write) const {
  const std::string& first = kinds[read].exclusiveInstruction;
  const std::string& second = kinds[write].exclusiveInstruction;
  // C has no order that is sequentially consistent for only half of an update.
  return kinds[read].reads() && kinds[write].writes() && !first.empty() && !second.empty() &&
         (first == "seq_cst") == (second == "seq_cst");
}

const EventKinds& eventKindsOf(Architecture architecture) {
  static const std::vector<EventKinds> tables = [] {
    std::vector<EventKinds> all;
    all.reserve(kArchitectures.size());
    for (const Architecture each : kArchitectures) all.push_back(build(each));
    return all;
  }();
  return tables[static_cast<std::size_t>(architecture)];
}

} // namespace txcat
