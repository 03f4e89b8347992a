#include "stm/language/algorithm.hpp"

#include "cat/library.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::stm {

const Variable* Algorithm::sharedIn(const Expression& expression) const {
  const Expression& name = expression.kind == Expression::Kind::Index ? expression.operands[0] : expression;
  for (const Variable& variable : variables)
    if (variable.isShared && name.kind == Expression::Kind::Name && variable.name == name.text)
      return &variable;
  return nullptr;
}

void Algorithm::walk(const std::function<void(const Statement&)>& onStatement,
                     const std::function<void(const Expression&)>& onExpression) const {
  for (const auto& entry : procedures) c::walk(entry.second.body, onStatement, onExpression);
}

bool Algorithm::mentions(const std::string& name) const {
  bool found = false;
  walk({}, [&](const Expression& expression) { found = found || expression.text == name; });
  return found;
}

bool Algorithm::mayAbort() const {
  bool found = false;
  walk(
      [&](const Statement& statement) {
        found = found || (statement.kind == Statement::Kind::Own && statement.name == "abort");
      },
      {});
  return found;
}

std::optional<std::size_t> argumentsBeforeOrder(const std::string& name) {
  static const std::map<std::string, std::size_t> kOperations{
      {"fence", 0}, {"load", 1}, {"increment", 1}, {"store", 2}, {"fetch_add", 2}, {"cas", 3}};
  const auto found = kOperations.find(name);
  return found == kOperations.end() ? std::nullopt : std::optional(found->second);
}

Algorithm loadAlgorithm(const std::string& name) {
  if (const SourcePtr source = cat::shippedSource("stm/" + name + ".stm")) return parseAlgorithm(source);
  for (const std::string& path : {name, name + ".stm"})
    if (isFile(path)) return parseAlgorithm(loadSource(path));
  const std::string advice = suggest(name, cat::shippedNames("stm/", ".stm"));
  throw InputError(fmt::format("'{}' is neither a file nor a shipped algorithm{}", name,
                               advice.empty() ? "; `txcat list` shows those" : advice));
}

} // namespace txcat::stm
