#include "statement/statement.hpp"

namespace txcat::statement {
namespace {

/// A name is the user's text, and must not start a line of its own.
std::string lineOf(const std::string& word, const Emptiness& emptiness) {
  std::string name = emptiness.name;
  std::erase_if(name, [](char c) { return c < ' ' || c > '~'; });
  return word + ' ' + std::to_string(emptiness.term) + " # " + name + '\n';
}

} // namespace

std::string textOf(const Statement& statement) {
  std::string text;
  for (TermId id = 0; id < statement.terms.size(); ++id) text += statement.terms.lineOf(id);
  for (const Emptiness& given : statement.givens) text += lineOf("given", given);
  for (const Emptiness& goal : statement.goals) text += lineOf("goal", goal);
  return text;
}

} // namespace txcat::statement
