// Repairs an STM algorithm with the method of cheapest.cpp. On a machine the candidates are fences, and a
// failing run demands one of those that would have stopped one of its reorderings, since with any other
// fences the same run is still possible. Guerraoui, Henzinger and Singh (FMSD 2011, section 7.3) also place
// fences from counterexamples, but do not seek the fewest. Under a model the candidates are stronger memory
// orders.
//
// Each selection is written into the algorithm's text, which is parsed and checked afresh. So the text that
// is printed is the one that passed.
#include "repair/cheapest.hpp"
#include "repair/edits.hpp"
#include "repair/repair.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::repair {
namespace {

using c::Expression;
using operational::Note;

stm::Algorithm withText(const stm::Algorithm& algorithm, const std::string& text) {
  return stm::parseAlgorithm(makeSource(algorithm.source->name, text));
}
std::size_t countOf(const Selection& selection) {
  return static_cast<std::size_t>(std::count(selection.begin(), selection.end(), true));
}

/// Candidate 2s is a store fence at site s, and 2s + 1 a load fence.
std::string withFences(const stm::Algorithm& algorithm, const Selection& selection) {
  std::vector<Edit> edits;
  for (std::size_t candidate = 0; candidate < selection.size(); ++candidate)
    if (selection[candidate])
      edits.push_back(insertStatement(algorithm.source->text, algorithm.sites[candidate / 2],
                                      candidate % 2 == 0 ? "store_fence();" : "load_fence();"));
  return edited(algorithm.source->text, edits);
}

/// The fences that would have stopped a run: those passed while an access was deferred, if the thread then
/// did something visible before that access.
Demand fencesAgainst(const stm::Trace& run) {
  struct Waiting {
    Note::Kind kind;
    std::vector<std::size_t> sitesPassed;
  };
  std::vector<std::vector<Waiting>> queues(stm::kMostThreads);
  std::set<std::size_t> fences;
  const auto overtake = [&](const std::vector<Waiting>& queue, std::size_t count, std::size_t sitesAfter) {
    for (const Waiting& waiting : std::span(queue).first(count))
      for (const std::size_t site :
           std::span(waiting.sitesPassed).first(waiting.sitesPassed.size() - sitesAfter)) {
        if (waiting.kind != Note::Kind::Loaded) fences.insert(2 * site);
        if (waiting.kind != Note::Kind::Stored) fences.insert(2 * site + 1);
      }
  };
  for (const stm::TraceStep& step : run) {
    std::vector<Waiting>& queue = queues[step.thread];
    const Note note = step.note.value_or(Note{Note::Kind::Event, 0, 0});
    if (note.kind == Note::Kind::Deferred) {
      queue.push_back({note.deferred, {}});
    } else if (note.kind == Note::Kind::Site) {
      for (Waiting& waiting : queue) waiting.sitesPassed.push_back(note.subject);
    } else if (note.fromQueue == SIZE_MAX) {
      overtake(queue, queue.size(), 0);
    } else {
      overtake(queue, note.fromQueue, queue[note.fromQueue].sitesPassed.size());
      queue.erase(queue.begin() + static_cast<std::ptrdiff_t>(note.fromQueue));
    }
  }
  return {fences.begin(), fences.end()};
}

constexpr unsigned kAcquire = 1, kRelease = 2, kSequential = 7;

/// A place in the text that has a memory order, or could have.
struct OrderSite {
  const Expression* access; ///< A call; or a shared variable that is read, or that is assigned `value`.
  const Expression* value;
  unsigned order, strongest;
};

unsigned orderNamed(const std::string& name) {
  return name.ends_with("seq_cst")   ? kSequential
         : name.ends_with("acq_rel") ? kAcquire | kRelease
         : name.ends_with("acquire") ? kAcquire
         : name.ends_with("release") ? kRelease
                                     : 0;
}
std::string nameOfOrder(unsigned order) {
  return order == kSequential ? "seq_cst" : std::array{"relaxed", "acquire", "release", "acq_rel"}.at(order);
}

std::vector<OrderSite> orderSitesOf(const stm::Algorithm& algorithm) {
  std::vector<OrderSite> sites;
  std::set<const Expression*> targets;
  algorithm.walk({}, [&](const Expression& expression) {
    if (expression.kind == Expression::Kind::Assign &&
        algorithm.sharedIn(expression.operands[0]) != nullptr) {
      sites.push_back({&expression.operands.front(), &expression.operands.back(), 0, kRelease});
      targets.insert(&expression.operands.front());
    }
    if (algorithm.sharedIn(expression) != nullptr && !targets.contains(&expression))
      sites.push_back({&expression, nullptr, 0, kAcquire});
    if (expression.kind == Expression::Kind::Index) targets.insert(&expression.operands.front());
    const std::optional<std::size_t> before = stm::argumentsBeforeOrder(expression.text);
    if (!before || expression.kind != Expression::Kind::Call) return;
    if (*before > 0) targets.insert(expression.operands.data());
    const unsigned order = expression.operands.size() > *before ? orderNamed(expression.operands.back().text)
                           : *before == 0                       ? kSequential
                                                                : 0;
    sites.push_back({&expression, nullptr, order,
                     expression.text == "load"    ? kAcquire
                     : expression.text == "store" ? kRelease
                                                  : kAcquire | kRelease});
  });
  return sites;
}

/// `closings` go in reverse, so that an inner access is closed before the one around it.
void setOrder(const OrderSite& site, unsigned order, std::vector<Edit>& openings,
              std::vector<Edit>& closings) {
  const Expression& access = *site.access;
  const std::string name = nameOfOrder(order);
  if (access.kind != Expression::Kind::Call) {
    openings.push_back({access.offset, 0, site.value != nullptr ? "store(" : "load("});
    if (site.value != nullptr) openings.push_back({access.end, site.value->offset - access.end, ", "});
    closings.push_back({(site.value != nullptr ? *site.value : access).end, 0, ", " + name + ")"});
  } else if (access.operands.size() > stm::argumentsBeforeOrder(access.text)) {
    const Expression& written = access.operands.back();
    openings.push_back({written.offset, written.end - written.offset, name});
  } else {
    closings.push_back({access.end - 1, 0, access.operands.empty() ? name : ", " + name});
  }
}

std::string withOrders(const stm::Algorithm& algorithm, const std::vector<OrderSite>& sites,
                       const std::vector<unsigned>& orders) {
  std::vector<Edit> openings;
  std::vector<Edit> closings;
  for (std::size_t site = 0; site < sites.size(); ++site)
    if (orders[site] != sites[site].order) setOrder(sites[site], orders[site], openings, closings);
  openings.insert(openings.end(), closings.rbegin(), closings.rend());
  return edited(algorithm.source->text, openings);
}

std::vector<unsigned> ordersOf(const std::vector<OrderSite>& sites) {
  std::vector<unsigned> orders(sites.size());
  std::transform(sites.begin(), sites.end(), orders.begin(),
                 [](const OrderSite& site) { return site.order; });
  return orders;
}

} // namespace

std::optional<Repair>
repairWithFences(const stm::Algorithm& algorithm,
                 const std::function<std::optional<stm::Trace>(const stm::Algorithm&)>& violationOf,
                 const Deadline& deadline) {
  const std::optional<Selection> best = cheapestSelection(
      std::vector<std::size_t>(2 * algorithm.sites.size(), 1), deadline, [&](const Selection& selection) {
        const std::optional<stm::Trace> run =
            violationOf(withText(algorithm, withFences(algorithm, selection)));
        return run ? std::optional(fencesAgainst(*run)) : std::nullopt;
      });
  return best ? std::optional(Repair{withFences(algorithm, *best), countOf(*best)}) : std::nullopt;
}

std::optional<Repair> repairWithOrders(const stm::Algorithm& algorithm, const std::vector<SourcePtr>& clients,
                                       const stm::OutcomeCheck& check) {
  const std::vector<OrderSite> sites = orderSitesOf(algorithm);
  std::vector<std::pair<std::size_t, unsigned>> candidates;
  std::vector<std::size_t> costs;
  // The dearest come first, so that a demand keeps few of them.
  for (const unsigned added : {kSequential, kAcquire, kRelease})
    for (std::size_t site = 0; site < sites.size(); ++site) {
      if ((sites[site].order & added) == added ||
          (added != kSequential && (sites[site].strongest & added) == 0))
        continue;
      candidates.emplace_back(site, added);
      costs.push_back(added == kSequential ? 3 : 1);
    }
  const auto textWith = [&](const Selection& selection) {
    std::vector<unsigned> orders = ordersOf(sites);
    for (std::size_t index = 0; index < candidates.size(); ++index)
      orders[candidates[index].first] |= selection[index] ? candidates[index].second : 0;
    return withOrders(algorithm, sites, orders);
  };
  const std::optional<Selection> best =
      cheapestSelection(costs, check.deadline, [&](const Selection& selection) -> std::optional<Demand> {
        const std::optional<stm::OutcomeViolation> violation =
            checkOutcomes(withText(algorithm, textWith(selection)), clients, check).violation;
        if (!violation) return std::nullopt;
        return demandBeyond(selection, [&](const Selection& more) {
          return checkOutcomes(withText(algorithm, textWith(more)), {violation->client}, check)
              .violation.has_value();
        });
      });
  return best ? std::optional(Repair{textWith(*best), countOf(*best)}) : std::nullopt;
}

std::vector<WeakerAlgorithm> weakerAlgorithms(const stm::Algorithm& algorithm) {
  const std::vector<OrderSite> sites = orderSitesOf(algorithm);
  std::vector<WeakerAlgorithm> all;
  for (std::size_t index = 0; index < sites.size(); ++index) {
    const OrderSite& site = sites[index];
    std::vector<unsigned> weaker{site.strongest};
    if (site.order != kSequential) weaker = {site.order & ~kAcquire, site.order & ~kRelease};
    std::erase(weaker, site.order);
    for (const unsigned order : weaker) {
      std::vector<unsigned> orders = ordersOf(sites);
      orders[index] = order;
      all.push_back(
          {{algorithm.source, site.access->offset},
           fmt::format("{}: {} to {}", site.access->text, nameOfOrder(site.order), nameOfOrder(order)),
           withText(algorithm, withOrders(algorithm, sites, orders))});
    }
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const auto& a, const auto& b) { return a.position.offset < b.position.offset; });
  return all;
}

} // namespace txcat::repair
