#pragma once

#include "mapping/models.hpp"
#include "theorem/events.hpp"

namespace txcat::theorem {

/// A cat file whose own checks are lemmas. Its flags that are named "Assuming…" are assumptions.
struct LemmaFile {
  cat::Model model;
  SourcePtr text;
  bool isAboutTarget = false;
};

/// That the source model allows each execution whose image the target model allows, and that the image is
/// defined if the execution is. To compare two models, the weaker is the source, and there is no mapping.
struct Theorem {
  const cat::Model* source = nullptr;
  const cat::Model* target = nullptr;
  const mapping::Mapping* mapping = nullptr;
  const cat::Model* assumptions = nullptr; ///< The mapping's.
  std::vector<LemmaFile> lemmas;
};

[[nodiscard]] Theorem theoremOf(const mapping::Mapping& mapping, const mapping::Models& models);

/// One statement of a theorem.
struct Part {
  statement::Statement statement;
  Events events;
  std::vector<const cat::Axiom*> axioms; ///< By goal.
};

/// Why the theorem cannot be stated for the prover. Empty if it can.
[[nodiscard]] std::string obstacleTo(const Theorem& theorem);
/// The theorem is true if each of these statements is. There must be no obstacle.
[[nodiscard]] std::vector<Part> partsOf(const Theorem& theorem);

[[nodiscard]] bool isAssumption(const cat::Axiom& axiom, const LemmaFile& file);
/// The file's own checks.
[[nodiscard]] std::vector<const cat::Axiom*> lemmasOf(const LemmaFile& file);
/// The names of all that the lemma files assume.
[[nodiscard]] std::vector<std::string> assumptionsOf(const Theorem& theorem);

} // namespace txcat::theorem
