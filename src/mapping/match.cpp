// Says when a source execution has a rewrite's left side at a site. The events must be of the right kinds,
// with no branch between them, and with just the ends of transactions that the rewrite names.
//
// A dropped access also fixes part of the execution. A dropped read takes the value of the access before it.
// An overwritten write comes right before its successor in `co`, and only dropped reads see it. Any execution
// of the transformed program can be completed in that way, with the same outcome, so none is missed. That the
// source forbids this completion does not show that it forbids the outcome, so confirm.cpp runs the program.
#include "mapping/match.hpp"

namespace txcat::mapping {
namespace {

class Matcher {
public:
  Matcher(Circuit& circuit, const Shape& shape, const Site& site, const search::Structure& source)
      : circuit_(circuit), shape_(shape), source_(source), first_(site.first),
        end_(site.first + shape.matched.size()) {}

  Lit run() {
    for (std::size_t event = first_; event < end_; ++event) {
      const Shape::Matched& matched = shape_.matched[event - first_];
      matchRmwAndBranches(event);
      if (matched.repeats != kNone) repeat(event, first_ + matched.repeats);
      if (matched.overwrittenBy != kNone) overwrite(event, first_ + matched.overwrittenBy);
    }
    matchTransactions();
    return circuit_.all(conditions_);
  }

private:
  void need(Lit condition) { conditions_.push_back(condition); }
  [[nodiscard]] bool isMatched(std::size_t event) const { return event >= first_ && event < end_; }
  [[nodiscard]] bool isPair(std::size_t read, std::size_t write) const {
    return isMatched(read) && shape_.matched[read - first_].opensRmw && write == read + 1;
  }
  [[nodiscard]] Lit inside(std::size_t event) const { return source_.at(Input::Stxn, event, event); }

  void matchRmwAndBranches(std::size_t event) {
    for (std::size_t other = 0; other < source_.size(); ++other) {
      need(circuit_.same(source_.at(Input::Rmw, event, other), Lit::constant(isPair(event, other))));
      need(circuit_.same(source_.at(Input::Rmw, other, event), Lit::constant(isPair(other, event))));
      for (const LitMatrix* branches : {&source_.ctrl, &source_.execution[Input::PickCtrl]})
        if (!isPair(other, event))
          need(circuit_.same(branches->at(other, event), branches->at(other, first_)));
    }
  }

  void repeat(std::size_t read, std::size_t earlier) {
    const Lit written = source_.has(kWrite, earlier);
    for (std::size_t write = 0; write < source_.size(); ++write)
      need(circuit_.same(source_.at(Input::Rf, write, read),
                         write == earlier ? written : source_.at(Input::Rf, write, earlier)));
  }

  void overwrite(std::size_t write, std::size_t successor) {
    need(source_.at(Input::Co, write, successor));
    for (std::size_t other = 0; other < source_.size(); ++other) {
      need(!circuit_.both(source_.at(Input::Co, write, other), source_.at(Input::Co, other, successor)));
      if (!isMatched(other) || shape_.matched[other - first_].repeats == kNone)
        need(!source_.at(Input::Rf, write, other));
    }
  }

  void matchTransactions() {
    Lit open = shape_.startsInside ? Lit::constant(*shape_.startsInside) : inside(first_);
    for (std::size_t event = first_; event <= end_; ++event) {
      const std::string& gap = shape_.gapsBefore[event - first_];
      const bool hasBothSides = event > 0 && event < source_.size();
      const Lit joined = hasBothSides ? source_.at(Input::Stxn, event - 1, event) : kFalse;
      if (gap.starts_with(Passage::kCommit)) need(inside(event - 1));
      if (!gap.empty()) {
        need(!joined);
        open = Lit::constant(gap.ends_with(Passage::kBegin));
      } else if (event > first_ && event < end_) {
        need(circuit_.same(joined, open));
      }
      if (event < end_ || gap.ends_with(Passage::kBegin)) need(circuit_.same(inside(event), open));
    }
  }

  Circuit& circuit_;
  const Shape& shape_;
  const search::Structure& source_;
  std::size_t first_, end_;
  std::vector<Lit> conditions_;
};

} // namespace

Lit hasEventsOf(Circuit& circuit, const Mapping& mapping, const Passage& before, const Site& site,
                const search::Structure& source) {
  std::vector<Lit> conditions;
  for (std::size_t index = 0; index < before.events.size(); ++index) {
    const Passage::Event& event = before.events[index];
    conditions.push_back(source.kinds.at(site.first + index, event.kind));
    for (std::size_t earlier = 0; earlier < index && !event.location.empty(); ++earlier) {
      const std::string& name = before.events[earlier].location;
      const Lit same = source.at(Input::Loc, site.first + earlier, site.first + index);
      if (name == event.location)
        conditions.push_back(same);
      else if (!name.empty() && !mapping.locationsMayAlias)
        conditions.push_back(!same);
    }
  }
  return circuit.all(conditions);
}

Lit hasShape(Circuit& circuit, const Shape& shape, const Site& site, const search::Structure& source) {
  return shape.sequencesThreads ? kTrue : Matcher(circuit, shape, site, source).run();
}

} // namespace txcat::mapping
