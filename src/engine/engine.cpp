#include "engine/engine.hpp"

#include "engine/enumerate.hpp"
#include "engine/exploration.hpp"
#include "engine/portfolio.hpp"
#include "engine/smt.hpp"

#include <array>
#include <stdexcept>

namespace txcat::engine {
namespace {

Outcome answerByPortfolio(const Question& question) { return runPortfolio(question).value(); }
Outcome answerByEnumeration(const Question& question) { return enumerate(question).value(); }
Outcome answerBySmt(const Question& question) { return solve(question); }
Outcome answerByExploration(const Question& question) {
  return explored(question.unfolding.program, question.query, question.model, question.unroll.value(),
                  question.deadline)
      .value();
}

constexpr std::array kEngines{
    Engine{.kind = EngineKind::Auto, .name = "auto", .answer = answerByPortfolio},
    Engine{.kind = EngineKind::Enumeration, .name = "enum", .answer = answerByEnumeration},
    Engine{.kind = EngineKind::Smt, .name = "smt", .answer = answerBySmt},
    Engine{.kind = EngineKind::Explore, .name = "explore", .answer = answerByExploration},
};

} // namespace

std::span<const Engine> engines() { return kEngines; }

const Engine& engineOf(EngineKind kind) {
  for (const Engine& engine : engines())
    if (engine.kind == kind) return engine;
  throw std::logic_error("a machine was asked to evaluate a model");
}

const Engine& engineNamed(std::string_view name) {
  for (const Engine& engine : engines())
    if (engine.name == name) return engine;
  throw std::logic_error("there is no engine " + std::string(name));
}

std::vector<std::string> engineNames() {
  std::vector<std::string> names;
  for (const Engine& engine : engines()) names.emplace_back(engine.name);
  return names;
}

} // namespace txcat::engine
