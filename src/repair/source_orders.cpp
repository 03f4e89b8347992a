// Changes the memory orders of a C or C++ program. A site is a name such as memory_order_relaxed in the
// user's text. Macros and wrappers hide what it orders, so that is found by trial: the program is compiled
// with another order there, and the operations that change are the site's. Every selection is written into
// the text, which is compiled and checked afresh, so the text that is printed is the one that passed.
#include "repair/source_orders.hpp"

#include "c/labels.hpp"
#include "repair/cheapest.hpp"
#include "repair/edits.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <array>
#include <bit>
#include <map>

namespace txcat::repair {
namespace {

/// The cost of an order is the number of its bits.
using Strength = unsigned;
constexpr Strength kAcquires = 1, kReleases = 2, kSeqCst = 7;
constexpr std::array<std::pair<std::string_view, Strength>, 6> kStrengths{{{"relaxed", 0},
                                                                           {"acquire", kAcquires},
                                                                           {"release", kReleases},
                                                                           {"acq_rel", kAcquires | kReleases},
                                                                           {"seq_cst", kSeqCst},
                                                                           {"consume", kAcquires}}};
constexpr std::size_t kOrderLength = 7; ///< Of each of those names.

struct NamedOrder {
  std::size_t file = 0, offset = 0;
  bool isUpperCase = false;
  Strength written = 0;
  Strength halves = kAcquires | kReleases; ///< Those that its operations may have short of seq_cst.
  bool allowsSeqCst = true;
};

/// The events that have a memory order, by their place and their labels. The last part is set for the failure
/// of a compare-exchange.
using OrderedEvents = std::set<std::tuple<std::string, program::Opcode, std::uint64_t, bool>>;

OrderedEvents orderedEventsOf(const program::Module& module) {
  using program::Opcode;
  const auto pathOf = [&](std::uint32_t start) {
    std::string path;
    for (int site = static_cast<int>(start); site >= 0;
         site = module.sites[static_cast<std::size_t>(site)].caller)
      if (const Position& at = module.sites[static_cast<std::size_t>(site)].position; at.source)
        path += at.source->name + ':' + std::to_string(at.offset) + ' ';
    return path;
  };
  OrderedEvents events;
  for (const program::Routine& routine : module.routines) {
    std::set<std::pair<std::uint32_t, std::uint64_t>> failures;
    for (const program::Operation& operation : routine.code)
      if (operation.code == Opcode::CompareExchange)
        failures.emplace(operation.site, operation.failureLabels);
    for (const program::Operation& operation : routine.code) {
      if (operation.code != Opcode::BeginTransaction &&
          (operation.labels == 0 || (operation.labels & c::label("NA")) != 0))
        continue;
      // The read of a spurious failure has the labels of any failure.
      if (failures.contains({operation.site, operation.labels})) continue;
      events.emplace(pathOf(operation.site), operation.code, operation.labels, false);
      if (operation.code == Opcode::CompareExchange)
        events.emplace(pathOf(operation.site), operation.code, operation.failureLabels, true);
    }
  }
  return events;
}

class SourceOrders {
public:
  SourceOrders(const ir::CompileOptions& options, const ProgramTest& test) : options_(options), test_(test) {
    const ir::CompiledProgram original = ir::readProgram(options);
    for (const std::string& file : options.files) addFile(file);
    for (const program::Site& site : original.module.sites)
      if (site.position.source) addFile(site.position.source->name);
    for (const std::string& header : original.headers) addFile(header);
    const OrderedEvents events = orderedEventsOf(original.module);
    std::vector<NamedOrder> used;
    for (std::size_t index = 0; index < sites_.size(); ++index)
      if (const std::optional<NamedOrder> site = probed(index, events)) used.push_back(*site);
    sites_ = std::move(used);
  }

  [[nodiscard]] const std::vector<NamedOrder>& sites() const { return sites_; }
  [[nodiscard]] std::vector<Strength> written() const {
    std::vector<Strength> orders;
    for (const NamedOrder& site : sites_) orders.push_back(site.written);
    return orders;
  }

  bool passes(const std::vector<Strength>& orders) {
    if (!verdicts_.contains(orders)) verdicts_.emplace(orders, test_(compiled(orders)));
    return verdicts_.at(orders);
  }

  [[nodiscard]] ChangedOrders changed(const std::vector<Strength>& orders) const {
    ChangedOrders result;
    for (std::size_t file = 0; file < files_.size(); ++file) {
      std::vector<Edit> edits;
      for (std::size_t index = 0; index < sites_.size(); ++index) {
        if (sites_[index].file != file || sites_[index].written == orders[index]) continue;
        const std::string_view name =
            std::find_if(kStrengths.begin(), kStrengths.end(), [&](const auto& entry) {
              return entry.second == orders[index];
            })->first;
        edits.push_back({sites_[index].offset, kOrderLength,
                         sites_[index].isUpperCase ? upperCase(name) : std::string(name)});
      }
      if (edits.empty()) continue;
      result.changes += edits.size();
      result.files.push_back({files_[file]->name, edited(files_[file]->text, edits)});
      result.diff += unifiedDiff(files_[file]->name, files_[file]->text, result.files.back().text);
    }
    return result;
  }

private:
  void addFile(const std::string& name) {
    if (name.ends_with(".ll") || name.ends_with(".bc") || !seen_.insert(name).second || !isFile(name)) return;
    if (const std::string path = canonicalPath(name); path != name && !seen_.insert(path).second) return;
    // The bytes stay as they are, so that the diff applies.
    files_.push_back(std::make_shared<Source>(Source{name, readFile(name)}));
    const std::string& text = files_.back()->text;
    for (const std::string_view prefix : {"memory_order_", "memory_order::", "__ATOMIC_"})
      for (std::size_t at = 0; (at = text.find(prefix, at)) != std::string::npos;) {
        at += prefix.size();
        const char after = at + kOrderLength < text.size() ? text[at + kOrderLength] : ' ';
        for (const auto& [order, strength] : kStrengths)
          if (lowerCase(text.substr(at, kOrderLength)) == order && !isLetter(after) && !isDigit(after) &&
              after != '_')
            sites_.push_back({files_.size() - 1, at, prefix[0] == '_', strength});
      }
  }

  [[nodiscard]] ir::CompiledProgram compiled(const std::vector<Strength>& orders) const {
    ir::CompileOptions options = options_;
    options.replaced = changed(orders).files;
    return ir::readProgram(options);
  }

  /// The site with what its operations allow; nothing if it orders none.
  [[nodiscard]] std::optional<NamedOrder> probed(std::size_t index, const OrderedEvents& before) const {
    using program::Opcode;
    NamedOrder site = sites_[index];
    std::vector<Strength> orders = written();
    orders[index] = site.written == kSeqCst ? 0 : kSeqCst;
    OrderedEvents after;
    try {
      after = orderedEventsOf(compiled(orders).module);
    } catch (const InputError&) {
      return std::nullopt; // It is a `case` label, say.
    }
    std::vector<OrderedEvents::value_type> differences;
    std::set_symmetric_difference(before.begin(), before.end(), after.begin(), after.end(),
                                  std::back_inserter(differences));
    if (differences.empty()) return std::nullopt;
    bool onlyFailures = true;
    for (const auto& [path, opcode, labels, isFailure] : differences) {
      if (opcode == Opcode::Load) site.halves &= kAcquires;
      if (opcode == Opcode::Store) site.halves &= kReleases;
      if (opcode == Opcode::BeginTransaction) site.allowsSeqCst = false;
      onlyFailures &= isFailure;
    }
    if (onlyFailures) site.halves &= kAcquires;
    return site;
  }

  const ir::CompileOptions& options_;
  const ProgramTest& test_;
  std::set<std::string> seen_;
  std::vector<SourcePtr> files_;
  std::vector<NamedOrder> sites_;
  std::map<std::vector<Strength>, bool> verdicts_;
};

} // namespace

ChangedOrders strengthenOrders(const ir::CompileOptions& options, const ProgramTest& passes) {
  SourceOrders program(options, passes);
  std::vector<std::pair<std::size_t, Strength>> candidates;
  std::vector<std::size_t> costs;
  for (std::size_t index = 0; index < program.sites().size(); ++index) {
    const NamedOrder& site = program.sites()[index];
    for (const Strength added : {kAcquires, kReleases, kSeqCst}) {
      if ((added & ~site.written) == 0 ||
          (added == kSeqCst ? !site.allowsSeqCst : (added & site.halves) == 0))
        continue;
      candidates.emplace_back(index, added);
      costs.push_back(static_cast<std::size_t>(std::popcount(added & ~site.written)));
    }
  }
  const auto ordersOf = [&](const Selection& selection) {
    std::vector<Strength> orders = program.written();
    for (std::size_t i = 0; i < selection.size(); ++i)
      if (selection[i]) orders[candidates[i].first] |= candidates[i].second;
    return orders;
  };
  const auto fails = [&](const Selection& selection) { return !program.passes(ordersOf(selection)); };
  const Selection all(candidates.size(), true);
  if (fails(all)) return program.changed(ordersOf(all));
  const std::optional<Selection> cheapest =
      cheapestSelection(costs, options.deadline, [&](const Selection& selection) -> std::optional<Demand> {
        return fails(selection) ? std::optional(demandBeyond(selection, fails)) : std::nullopt;
      });
  return program.changed(ordersOf(cheapest.value_or(all)));
}

ChangedOrders weakenOrders(const ir::CompileOptions& options, const ProgramTest& passes) {
  SourceOrders program(options, passes);
  std::vector<Strength> orders = program.written();
  for (std::size_t index = 0; index < orders.size(); ++index) {
    const NamedOrder& site = program.sites()[index];
    for (const Strength weaker : {Strength{0}, kAcquires, kReleases, kAcquires | kReleases}) {
      if (weaker == site.written || (weaker & ~(site.written & site.halves)) != 0) continue;
      orders[index] = weaker;
      if (program.passes(orders)) break;
      orders[index] = site.written;
    }
  }
  return program.changed(orders);
}

} // namespace txcat::repair
