#include "random_litmus.hpp"

#include "arch/common/definition.hpp"
#include "support/error.hpp"
#include "thread_writer.hpp"

namespace txcat::testing {
namespace {

/// The ways to write one row of a table, all of which make the same events.
struct RowInUse {
  std::vector<std::string> texts;
  Labels labels = 0;
  bool reserves = false, isConditional = false, hasOtherSize = false;

  [[nodiscard]] std::size_t events() const {
    return static_cast<std::size_t>(std::popcount(labels & (kRead | kWrite | kFence)));
  }
};

struct Repertoire {
  std::vector<RowInUse> accesses, conditionalStores, fences, others;
};

std::string withOperands(const arch::Definition& definition, const arch::Instruction& row,
                         const std::string& spelling) {
  if (!definition.dialects.front().startsWithMnemonic) return std::string(row.example);
  const std::string text = fmt::format("{} {}{}", spelling, row.option, row.example);
  return text.ends_with("[x],1") ? text.substr(0, text.size() - 1) + "EAX" : text;
}

/// What the reader makes of one instruction, if it accepts it.
std::optional<RowInUse> readAlone(const arch::Definition& definition, const std::string& text) {
  RowInUse row{{text}};
  std::size_t accesses = 0;
  const auto add = [&](const program::Access& access) {
    ++accesses;
    row.labels |= access.labels;
    row.hasOtherSize = row.hasOtherSize || (access.bytes % 4 != 0 || access.bytes > 4);
  };
  try {
    const litmus::Test test =
        testOf(fmt::format("{} row\n{{}}\nP0;\n{};\nL: ;\n", definition.dialects.front().name, text));
    for (const program::Instruction& instruction : test.program.threads.at(0).code)
      std::visit(Overloaded{[&](const program::Load& load) {
                              add(load.access);
                              row.reserves = load.reserves;
                            },
                            [&](const program::Store& store) {
                              add(store.access);
                              row.isConditional = store.conditional;
                            },
                            [&](const program::Update& update) {
                              add(update.access);
                              row.labels |= update.writeLabels;
                            },
                            [&](const program::Fence& fence) { row.labels |= fence.labels; },
                            [](const auto&) {}},
                 instruction.action);
  } catch (const InputError&) {
    return std::nullopt;
  }
  // Answers name these as left out: other sizes, and the pairs of LDP and STP.
  const bool isPair = accesses > 1 && row.events() == 1;
  if (isPair || (row.hasOtherSize && !definition.facts.joinsSizes)) return std::nullopt;
  return row;
}

void addRow(const arch::Definition& definition, const std::vector<std::string>& texts, Repertoire& all) {
  std::optional<RowInUse> row;
  for (const std::string& text : texts)
    if (const std::optional<RowInUse> read = readAlone(definition, text); read && row)
      row->texts.push_back(text);
    else if (read)
      row = read;
  if (!row) return;
  if (row->isConditional)
    all.conditionalStores.push_back(*row);
  else if ((row->labels & (kRead | kWrite)) != 0)
    all.accesses.push_back(*row);
  else
    (row->labels != 0 ? all.fences : all.others).push_back(*row);
}

const Repertoire& repertoireOf(Architecture architecture) {
  static std::map<std::string_view, Repertoire> known;
  const auto [entry, isNew] = known.try_emplace(nameOf(architecture));
  if (!isNew) return entry->second;
  const arch::Definition& definition = arch::definitionOf(architecture);
  const arch::InstructionTable& table = definition.instructions();
  for (const arch::Instruction& row : table.rows()) {
    if (!row.unsupported.empty() || row.role == arch::Role::BeginsTransaction ||
        row.role == arch::Role::CommitsTransaction)
      continue;
    std::vector<std::string> texts;
    for (const std::string& mnemonic : wordsOf(row.mnemonics))
      for (const std::string& spelling : table.spellings(mnemonic))
        texts.push_back(withOperands(definition, row, spelling));
    addRow(definition, texts, entry->second);
    if (!row.takesPrefix) continue;
    // x86's arithmetic also works on memory, with a lock and without.
    for (std::string& text : texts) text.replace(text.find("EAX"), 3, "[x]");
    addRow(definition, texts, entry->second);
    for (std::string& text : texts) text.insert(0, "lock ");
    addRow(definition, texts, entry->second);
  }
  return entry->second;
}

int randomValue(Random& random) { return static_cast<int>(random.below(4)); }

class AssemblyThread {
public:
  AssemblyThread(Architecture architecture, std::size_t thread, Labels favoured, Random& random)
      : writer(architecture, thread), rows_(repertoireOf(architecture)), favoured_(favoured),
        random_(random) {}

  void access(std::size_t location) {
    const RowInUse& row = pick(rows_.accesses, random_.oneIn(3) ? 0 : random_.pick<Labels>({kRead, kWrite}));
    add(row, location);
    if (!row.reserves || random_.oneIn(5)) return;
    if (random_.oneIn(3)) link();
    if (random_.oneIn(6)) add(pick(rows_.accesses), random_.below(2));
    add(pick(rows_.conditionalStores), location);
  }

  void link() {
    if (!rows_.fences.empty() && random_.oneIn(3)) {
      writer.plain(random_.pick(pick(rows_.fences).texts));
      ++events;
      return;
    }
    if (random_.oneIn(2)) writer.passThrough(random_.pick(pick(rows_.others).texts), random_);
    switch (random_.below(5)) {
    case 0: writer.dependAddress(); break;
    case 1: writer.dependData(); break;
    case 2: writer.branch(); break;
    case 3: writer.guard(randomValue(random_)); break;
    default: break;
    }
  }
  void begin() { writer.begin(); }
  void commit() { writer.commit(); }

  ThreadWriter writer;
  std::size_t events = 0;

private:
  /// If `exactly` is not 0, a row with just those labels, unless a favoured one is taken.
  const RowInUse& pick(const std::vector<RowInUse>& rows, Labels exactly = 0) {
    std::vector<const RowInUse*> wanted;
    const bool favours = random_.oneIn(3);
    for (const RowInUse& row : rows)
      if (favours ? (row.labels & favoured_) != 0 : exactly != 0 && row.labels == exactly)
        wanted.push_back(&row);
    return wanted.empty() ? rows[random_.below(rows.size())] : *random_.pick(wanted);
  }

  void add(const RowInUse& row, std::size_t location) {
    writer.access(random_.pick(row.texts), location, randomValue(random_),
                  (row.labels & kRead) != 0 || row.isConditional);
    events += row.events();
  }

  const Repertoire& rows_;
  Labels favoured_;
  Random& random_;
};

class CThread {
public:
  CThread(Architecture architecture, std::size_t thread, Labels favoured, Random& random)
      : writer(thread), random_(random) {
    for (const char* order : {"NA", "RLX", "CON", "ACQ", "REL", "ACQ_REL", "SC"})
      if ((label(architecture, order) & favoured) != 0) favoured_ = lowerCase(order);
  }

  void access(std::size_t location) {
    const std::size_t kind = random_.below(isAtomic_ ? 8 : 10);
    const int value = randomValue(random_);
    events += kind < 8 ? 1 : 2;
    if (kind < 4) return writer.load(location, order({"na", "rlx", "rlx", "con", "acq", "acq", "sc"}));
    if (kind < 8) return writer.store(location, value, order({"na", "rlx", "rlx", "rel", "rel", "sc"}));
    if (kind == 8)
      return writer.update(random_.word({"exchange", "fetch_add", "fetch_sub", "fetch_or", "fetch_and"}),
                           location, value, anyOrder());
    const int expected = randomValue(random_);
    const std::string strength = random_.word({"strong", "weak"});
    const std::string success = anyOrder();
    writer.compareExchange(strength, location, expected, value, success, order({"rlx", "con", "acq", "sc"}));
  }

  void link() {
    switch (random_.below(isAtomic_ ? 3 : 6)) {
    case 0: writer.dependAddress(); break;
    case 1: writer.dependData(); break;
    case 2: writer.guard(randomValue(random_)); break;
    case 3:
      writer.fence(anyOrder());
      ++events;
      break;
    default: break;
    }
  }
  void begin() {
    isAtomic_ = random_.oneIn(4);
    writer.begin(isAtomic_ ? "atomic" : "synchronized");
  }
  void commit() {
    isAtomic_ = false;
    writer.commit();
  }

  CThreadWriter writer;
  std::size_t events = 0;

private:
  std::string order(const std::vector<std::string>& orders) {
    if (isAtomic_) return "na";
    return contains(orders, favoured_) && random_.oneIn(3) ? favoured_ : random_.pick(orders);
  }
  std::string anyOrder() { return order({"rlx", "con", "acq", "rel", "acq_rel", "sc"}); }

  Random& random_;
  std::string favoured_;
  bool isAtomic_ = false; ///< In an atomic transaction, which may have only plain accesses.
};

template <class Thread> RandomTest testOfAnySize(Architecture architecture, Labels favoured, Random& random) {
  const bool hasTransactions = eventKindsOf(architecture).hasTransactions && random.oneIn(2);
  std::vector<decltype(Thread::writer)> writers;
  std::size_t events = 0;
  for (const std::vector<std::size_t>& locations : randomShape(random)) {
    Thread thread(architecture, writers.size(), favoured, random);
    // A transaction has the accesses from `first` to `last`.
    const std::size_t first = hasTransactions && !random.oneIn(3) ? random.below(locations.size()) : SIZE_MAX;
    const std::size_t last = first == SIZE_MAX ? first : first + random.below(locations.size() - first);
    for (std::size_t i = 0; i < locations.size(); ++i) {
      // A guard inside a processor's transaction would skip its commit.
      const bool mayLink = i > 0 && (architecture->isLanguage || i <= first || i > last);
      if (mayLink) thread.link();
      if (mayLink && random.oneIn(4)) thread.link();
      if (i == first) thread.begin();
      thread.access(locations[i]);
      if (i == last) thread.commit();
    }
    events += thread.events;
    writers.push_back(thread.writer);
  }
  return {testOfThreads(writers), events};
}

} // namespace

std::pair<std::uint64_t, std::uint64_t> seedsFrom(const char* variable, std::uint64_t usual) {
  const char* range = std::getenv(variable);
  if (range == nullptr) return {0, usual};
  const std::vector<std::string> ends = split(range, '-');
  return {std::stoull(ends.at(0)), std::stoull(ends.at(1))};
}

std::vector<std::vector<std::size_t>> randomShape(Random& random) {
  switch (random.below(10)) {
  case 0: return {{0, random.below(2)}};
  case 1: return {{0}, {0, 0}};
  case 2: return {{0, 0}, {0, random.below(2)}};
  case 3: return {{0, 1}, {1, random.below(2), 0}};
  case 4: return {{0}, {0, 1}, {1, 0}};
  default: return {{0, 1}, {1, 0}};
  }
}

RandomTest randomTest(Architecture architecture, std::size_t events, Labels favoured, Random& random) {
  while (true) {
    RandomTest test = architecture->isLanguage
                          ? testOfAnySize<CThread>(architecture, favoured, random)
                          : testOfAnySize<AssemblyThread>(architecture, favoured, random);
    if (test.events <= events) return test;
  }
}

std::string instructionOfKind(Architecture architecture, const std::string& kind, bool inRmw) {
  const arch::Definition& definition = arch::definitionOf(architecture);
  const arch::InstructionTable& table = definition.instructions();
  const bool isLone = kind.ends_with(arch::kLoneExclusive);
  const arch::Instruction* row = table.findKind(
      kind.substr(0, kind.size() - (isLone ? arch::kLoneExclusive.size() : 0)), inRmw || isLone);
  REQUIRE_MESSAGE(row != nullptr, kind);
  return withOperands(definition, *row, table.firstSpelling(wordsOf(row->mnemonics)[0]));
}

} // namespace txcat::testing
