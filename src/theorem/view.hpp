#pragma once

#include "cat/model.hpp"
#include "statement/statement.hpp"

/// Claims about models and mappings, for all sizes: how they are stated, proved and checked.
namespace txcat::theorem {

using statement::TermId;
using statement::Terms;

/// How a model sees the events that a statement is about.
struct View {
  std::array<TermId, kMaxInputs> inputs{}; ///< A term for each input of a model.

  [[nodiscard]] TermId& operator[](Input input) { return inputs.at(indexOf(input)); }
  [[nodiscard]] TermId operator[](Input input) const { return inputs.at(indexOf(input)); }
};

/// Each input is an unknown of its own name, unless no search of the architecture fills it.
[[nodiscard]] View plainView(Terms& terms, Architecture architecture, const std::string& prefix = "");

/// Turns the nodes of one model into terms.
class Translator {
public:
  /// Keeps references to the first three. `name` tells what this model alone has from what others have: the
  /// order that it chooses, and its recursions.
  Translator(Terms& terms, const cat::Model& model, const View& view, std::string name);

  /// A term that is empty exactly if the axiom's test, less any `~`, passes.
  TermId violationOf(const cat::Axiom& axiom);

private:
  TermId termOf(cat::NodeId id);
  TermId translate(cat::NodeId id);
  TermId fixpointOf(cat::NodeId id);

  Terms& terms_;
  const cat::Model& model_;
  const View& view_;
  std::string name_;
  std::vector<TermId> known_;
};

} // namespace txcat::theorem
