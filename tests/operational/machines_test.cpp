// Each machine against the cat model that should have its outcomes.
#include "every_execution.hpp"
#include "helpers.hpp"
#include "operational/test_machine.hpp"

#include <cstdlib>
#include <utility>

namespace txcat::testing {
namespace {

using Choice = std::function<std::size_t(std::size_t)>;

void checkAgreement(const std::string& text, const std::string& machine, engine::Runner& runner,
                    engine::EngineKind engine = engine::EngineKind::Enumeration) {
  CAPTURE(text);
  const litmus::Test test = testOf(text);
  const operational::Finals finals = operational::runTest(machine, test, engine::kDefaultUnroll, {});
  engine::Outcome explored;
  engine::Tally tally(test.query, explored);
  for (const std::vector<program::Word>& values : finals.values) tally.add(values);
  CHECK(!explored.states.empty());
  CHECK((explored.states == runner.run(test.program, test.query, {.engine = engine}).states));
}

struct ClientShape {
  std::size_t accesses, threads;
  bool transactions = true;
  bool rich = false; ///< Equal values, updates, branches and aborts.
};

/// Writes a client of TMS2-ra. Locations d0, d1 … are the client's, and f0, f1 … are transactional.
class ClientWriter {
public:
  ClientWriter(const ClientShape& shape, Choice choose) : shape_(shape), choose_(std::move(choose)) {}

  std::string write() {
    std::string text = "C t\n{ }\n";
    std::size_t left = shape_.accesses;
    for (std::size_t length = left; left > 0; left -= length, ++thread_) {
      const std::size_t least = (left + shape_.threads - thread_ - 1) / (shape_.threads - thread_);
      length = least + choose_(std::min(length, left) - least + 1);
      body_.clear();
      released_.clear();
      const std::string previous = std::exchange(kinds_, std::to_string(length));
      for (std::size_t made = 0; made < length;)
        made += shape_.transactions && chooseKind(2) == 1 ? transaction(length - made) : access();
      isReordering = isReordering || (thread_ > 0 && previous < kinds_);
      text += fmt::format("P{}(int* d0, int* d1, int* f0, int* f1) {{\n{}}}\n", thread_, body_);
    }
    return fmt::format("{}locations [d0; d1; f0; f1; {}]\n", text, observed_);
  }

  /// A relaxed write follows a release of its thread to its location, which RC11-RAR leaves out.
  bool continuesRelease = false;
  /// Another client is this one with its threads in another order.
  bool isReordering = false;

private:
  /// A choice that does not depend on the order of the threads, as that of a location does.
  std::size_t chooseKind(std::size_t options) {
    const std::size_t choice = choose_(options);
    kinds_ += static_cast<char>('0' + choice);
    return choice;
  }

  std::string location(char family) {
    std::size_t& used = used_[family];
    const std::size_t index = choose_(std::min<std::size_t>(used + 1, 2));
    used = std::max(used, index + 1);
    return fmt::format("{}{}", family, index);
  }

  std::string target() {
    observed_ += fmt::format("{}:r{}; ", thread_, ++count_);
    return fmt::format("int r{} = ", count_);
  }
  std::size_t value() { return shape_.rich ? choose_(3) : ++count_; }

  std::size_t access() {
    const std::string name = location('d');
    const bool ordered = chooseKind(2) == 1;
    if (shape_.rich && choose_(5) == 0) {
      body_ += target() + fmt::format("atomic_fetch_add_explicit({}, 1, memory_order_{});\n", name,
                                      ordered ? "acq_rel" : "relaxed");
    } else if (chooseKind(2) == 0) {
      body_ += target() + fmt::format("atomic_load_explicit({}, memory_order_{});\n", name,
                                      ordered ? "acquire" : "relaxed");
      return 1;
    } else {
      body_ += fmt::format("atomic_store_explicit({}, {}, memory_order_{});\n", name, value(),
                           ordered ? "release" : "relaxed");
    }
    continuesRelease = continuesRelease || (!ordered && released_.contains(name));
    if (ordered) released_.insert(name);
    return 1;
  }

  std::size_t transaction(std::size_t most) {
    const std::size_t length = 1 + chooseKind(most);
    body_ += fmt::format("transaction(memory_order_{}) {{\n",
                         std::array{"relaxed", "acquire", "release", "acq_rel"}.at(chooseKind(4)));
    std::string guard;
    for (std::size_t i = 0; i < length; ++i) {
      const std::string name = location('f');
      const bool reads = chooseKind(2) == 0;
      body_ += reads ? target() + "*" + name + ";\n" : fmt::format("{}*{} = {};\n", guard, name, value());
      if (reads && shape_.rich && choose_(2) == 0) guard = fmt::format("if (r{} == 1) ", count_);
    }
    body_ += shape_.rich && choose_(4) == 0 ? "} else { }\n" : "}\n";
    return length;
  }

  ClientShape shape_;
  Choice choose_;
  std::string body_, observed_, kinds_;
  std::map<char, std::size_t> used_;
  std::set<std::string> released_;
  std::size_t thread_ = 0, count_ = 0;
};

std::size_t setting(const char* name, std::size_t otherwise) {
  const char* text = std::getenv(name);
  return text != nullptr ? static_cast<std::size_t>(parseInteger(text).value()) : otherwise;
}

} // namespace

// scripts/check-tms2-ra.sh runs this one at larger sizes.
TEST_CASE("tms2-ra and its machine agree on every small client") {
  engine::Runner runner(modelOf("tms2-ra", architectureNamed("c")));
  const std::size_t shares = setting("TXCAT_SHARES", 1);
  const std::size_t share = setting("TXCAT_SHARE", 0);
  std::size_t count = 0;
  for (std::size_t accesses = 1; accesses <= setting("TXCAT_ACCESSES", 2); ++accesses) {
    Odometer odometer;
    do {
      ClientWriter writer({accesses, 3}, [&](std::size_t options) { return odometer.choose(options); });
      const std::string text = writer.write();
      if (!writer.isReordering && count++ % shares == share) checkAgreement(text, "tms2-ra", runner);
    } while (odometer.next());
  }
  MESSAGE("share ", share, " of ", shares, " of ", count, " clients");
}

TEST_CASE("tms2-ra and its machine agree on random clients") {
  engine::Runner runner(modelOf("tms2-ra", architectureNamed("c")));
  for (std::uint64_t seed = 0; seed < rounds(1200); ++seed) {
    Random random(seed);
    const ClientShape shape{seed % 4 == 0 ? 7U : 5U, 3, true, seed % 2 == 0};
    checkAgreement(ClientWriter(shape, [&](std::size_t options) { return random.below(options); }).write(),
                   "tms2-ra", runner,
                   seed % 25 == 0 ? engine::EngineKind::Smt : engine::EngineKind::Enumeration);
  }
}

TEST_CASE("without transactions the machine is rc11, on its fragment") {
  engine::Runner runner(modelOf("rc11", architectureNamed("c")));
  for (std::uint64_t seed = 0; seed < rounds(500); ++seed) {
    Random random(seed);
    ClientWriter writer({6, 3, false, seed % 2 == 0},
                        [&](std::size_t options) { return random.below(options); });
    if (const std::string text = writer.write(); !writer.continuesRelease)
      checkAgreement(text, "tms2-ra", runner);
  }
}

TEST_CASE("the machines with one memory agree with sc, x86, pso and rmo") {
  for (const auto& [machine, model] :
       {std::pair{"sc", "sc"}, {"tso", "x86"}, {"pso", "pso"}, {"rmo", "rmo"}}) {
    const std::string machineName = machine;
    CAPTURE(machineName);
    engine::Runner runner(modelOf(model, architectureNamed("x86")));
    for (std::uint64_t seed = 0; seed < rounds(250); ++seed) {
      Random random(seed);
      std::vector<std::vector<std::string>> threads(2 + random.below(2));
      std::string observed = "x; y; ";
      std::size_t value = 0;
      for (std::size_t thread = 0; thread < threads.size(); ++thread)
        for (const char* reg : {"EAX", "EBX", "ECX"}) {
          if (threads.size() == 3 && random.oneIn(3)) continue;
          const std::string location = random.word({"[x]", "[y]"});
          const std::size_t form = random.below(8);
          if (form == 0) threads[thread].push_back(fmt::format("MOV {},${}", reg, ++value));
          threads[thread].push_back(form == 0   ? fmt::format("XCHG {},{}", location, reg)
                                    : form == 1 ? "MFENCE"
                                    : form < 5  ? fmt::format("MOV {},{}", reg, location)
                                                : fmt::format("MOV {},${}", location, ++value));
          observed += fmt::format("{}:{}; ", thread, reg);
        }
      checkAgreement(litmusText("X86", "x=0; y=0;", threads, "locations [" + observed + "]"), machine,
                     runner);
    }
  }
}

} // namespace txcat::testing
