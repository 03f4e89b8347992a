// Generates every small client of an STM: each way to put a few reads and writes into threads and
// transactions. Each write has a value of its own, so an outcome shows which write each read took. Two probes
// ask the specification which accesses outside transactions it covers.
//
// One client stands for those that differ in the names of threads, in the names of locations, or in having
// equal values, but only as far as the algorithm cannot tell them apart (premises.cpp).
#include "stm/outcomes/clients.hpp"

#include "arch/c/c.hpp"
#include "cat/analysis.hpp"
#include "execution/abstract_execution.hpp"
#include "litmus/test.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::stm {
namespace {

struct Domain {
  bool plainAccesses = false, mixedLocations = false, relaxedAccesses = false;
};

Domain domainOf(engine::Runner& specification) {
  const auto isFlagged = [&](const char* location) {
    const litmus::Test test = litmus::readTest(
        makeSource("probe", fmt::format("C probe {{ }} P0(int* x, int* y) {{ atomic {{ *x = 1; }} "
                                        "atomic_store_explicit({}, 2, memory_order_release); }} exists (x=1)",
                                        location)));
    return !specification.run(test.program, test.query).flags.empty();
  };
  const cat::Model& model = specification.model();
  return {!isFlagged("y"), !isFlagged("x"),
          model.concreteConstruct || cat::usedInputs(model)[indexOf(inputOf(c::label("ACQ")))]};
}

class Generator {
public:
  Generator(const ClientBounds& bounds, const Symmetries& symmetries, const Domain& domain)
      : bounds_(bounds), symmetries_(symmetries), domain_(domain) {}

  std::set<AbstractExecution> ofSize(std::size_t size) {
    found_.clear();
    extend({cLanguage(), {}}, size);
    return std::move(found_);
  }

private:
  void extend(const AbstractExecution& client, std::size_t size) {
    if (client.size() == size) return keep(client);
    const std::size_t locations =
        symmetries_.variables ? std::min(client.locationCount() + 1, bounds_.variables) : bounds_.variables;
    for (std::size_t thread = client.events.empty() ? 0 : client.threadCount() - 1;
         thread < std::min(client.threadCount() + 1, bounds_.threads); ++thread)
      for (const Transacted transacted : {Transacted::Begins, Transacted::Continues, Transacted::No}) {
        const bool mayContinue =
            thread < client.threadCount() && client.events.back().transacted != Transacted::No;
        if (transacted == Transacted::Continues ? !mayContinue
                                                : transacted == Transacted::No && !domain_.plainAccesses)
          continue;
        for (const std::string& kind : kindsFor(transacted))
          for (std::size_t location = 0; location < locations; ++location) {
            AbstractExecution longer = client;
            longer.events.push_back(
                {thread, eventKindsOf(cLanguage()).find(kind).value(), transacted, location});
            if (domain_.mixedLocations || isUnmixed(longer)) extend(longer, size);
          }
      }
  }

  [[nodiscard]] std::vector<std::string> kindsFor(Transacted transacted) const {
    return split(transacted != Transacted::No ? "W.na R.na"
                 : domain_.relaxedAccesses    ? "W.rlx R.rlx W.rel R.acq"
                                              : "W.rel R.acq",
                 ' ');
  }

  static bool isUnmixed(const AbstractExecution& client) {
    const AbstractEvent& last = client.events.back();
    return std::all_of(client.events.begin(), client.events.end(), [&](const AbstractEvent& event) {
      return event.location != last.location ||
             (event.transacted == Transacted::No) == (last.transacted == Transacted::No);
    });
  }

  static bool hasThreadsInOrder(const AbstractExecution& client) {
    std::vector<std::vector<AbstractEvent>> threads(client.threadCount());
    for (const AbstractEvent& event : client.events) {
      threads[event.thread].push_back(event);
      threads[event.thread].back().thread = 0;
    }
    return std::is_sorted(threads.begin(), threads.end());
  }

  void keep(const AbstractExecution& client) {
    // Without a transaction, the algorithm has no part in the outcome.
    if (client.transactionCount() == 0) return;
    if (symmetries_.threads && symmetries_.variables)
      found_.insert(canonical(client));
    else if (!symmetries_.threads || hasThreadsInOrder(client))
      found_.insert(client);
  }

  const ClientBounds& bounds_;
  Symmetries symmetries_;
  Domain domain_;
  std::set<AbstractExecution> found_;
};

/// What the client's writes may write, in order. The first choice has no two values equal.
std::vector<std::vector<std::size_t>> valuesFor(const AbstractExecution& client, std::size_t repeatedBelow) {
  std::vector<std::size_t> distinct;
  for (std::size_t event = 0; event < client.size(); ++event)
    if (!client.kindOf(event).reads()) distinct.push_back(distinct.size() + 1);
  std::vector<std::vector<std::size_t>> choices{distinct};
  std::vector<std::size_t> values(distinct.size());
  for (bool more = repeatedBelow > 0; more;) {
    if (values != distinct) choices.push_back(values);
    more = false;
    for (auto value = values.begin(); value != values.end() && !more; ++value) {
      *value = (*value + 1) % repeatedBelow;
      more = *value != 0;
    }
  }
  return choices;
}

std::string clientText(const AbstractExecution& client, const std::vector<std::size_t>& values,
                       bool mayAbort) {
  std::vector<std::string> parameters;
  for (std::size_t location = 0; location < client.locationCount(); ++location)
    parameters.push_back("int* " + locationName(location));
  std::string text = "C client\n{ }\n";
  std::size_t written = 0;
  for (std::size_t index = 0; index < client.size(); ++index) {
    const AbstractEvent& event = client.events[index];
    const std::string name = locationName(event.location);
    const std::string& order = client.kindOf(index).instruction;
    if (index == 0 || client.events[index - 1].thread != event.thread)
      text += fmt::format("P{}({}) {{\n", event.thread, join(parameters, ", "));
    if (event.transacted == Transacted::Begins) text += "  transaction(memory_order_acq_rel) {\n";
    if (client.kindOf(index).reads())
      text += order.empty() ? fmt::format("    int r{} = *{};\n", index, name)
                            : fmt::format("  int r{} = atomic_load_explicit({}, memory_order_{});\n", index,
                                          name, order);
    else if (order.empty())
      text += fmt::format("    *{} = {};\n", name, values[written++]);
    else
      text +=
          fmt::format("  atomic_store_explicit({}, {}, memory_order_{});\n", name, values[written++], order);
    if (client.endsTransaction(index))
      text += mayAbort ? fmt::format("  }} else {{ int aborted{} = 1; }}\n", index) : "  }\n";
    if (index + 1 == client.size() || client.events[index + 1].thread != event.thread) text += "}\n";
  }
  return text;
}

} // namespace

std::vector<std::string> clientsFor(engine::Runner& specification, const ClientBounds& bounds,
                                    const Symmetries& symmetries, bool mayAbort) {
  Generator generator(bounds, symmetries, domainOf(specification));
  std::vector<std::string> texts;
  for (std::size_t size = 1; size <= bounds.accesses; ++size)
    for (const AbstractExecution& client : generator.ofSize(size))
      for (const std::vector<std::size_t>& values : valuesFor(client, symmetries.values ? 0 : bounds.values))
        texts.push_back(clientText(client, values, mayAbort));
  return texts;
}

} // namespace txcat::stm
