// An algorithm at given bounds: its constants get values, and its shared variables get addresses.
#include "stm/language/instantiation.hpp"

#include "arch/c/c.hpp"
#include "c/compiler.hpp"
#include "c/labels.hpp"
#include "operational/barriers.hpp"
#include "support/error.hpp"

#include <fmt/core.h>

namespace txcat::stm {

Labels storeFenceLabel() { return c::label("TXN_REL"); }
Labels loadFenceLabel() { return c::label("TXN_ACQ"); }

program::Program compiledForMachine(program::Program program) {
  return operational::withBarriers(
      std::move(program), cLanguage(),
      {{storeFenceLabel(), operational::kAfterStores}, {loadFenceLabel(), operational::kAfterLoads}});
}

namespace {

/// Evaluates what is declared outside the procedures.
class ConstantEvaluator : public c::Compiler {
public:
  ConstantEvaluator(const Instantiation& instance, program::ThreadBuilder& unused)
      : Compiler(instance.algorithm.source, instance.algorithm.procedures, unused, 0, {.hasPointers = false}),
        instance_(instance) {}

private:
  std::optional<c::Value> ownValue(const Expression& expression) override {
    return instance_.findConstant(expression);
  }
  [[nodiscard]] std::string describeUnknown(const Expression& /*expression*/) const override {
    return "this must be a constant: numbers, and names from earlier 'const' lines";
  }

  const Instantiation& instance_;
};

} // namespace

std::optional<c::Value> Instantiation::findConstant(const Expression& name) const {
  if (name.kind != Expression::Kind::Name) return std::nullopt;
  if (const auto found = constants.find(name.text); found != constants.end())
    return c::Value{found->second == c::intType().integer.cast(found->second) ? c::intType() : c::longType(),
                    found->second};
  if (name.text == "TRANSACTIONS" || (name.text == "transaction" && sizes.transactions == 0))
    throw InputError({algorithm.source, name.offset},
                     "this algorithm needs a bound on transactions; give --transactions N");
  return std::nullopt;
}

Word Instantiation::constantOf(const Expression& expression) const {
  program::ThreadBuilder unused;
  return ConstantEvaluator(*this, unused).constant(expression);
}

std::size_t Instantiation::cellsOf(const Variable& variable) const {
  constexpr Word kMostCells = 512;
  const Word cells = variable.size ? constantOf(*variable.size) : 1;
  if (cells < 0 || cells > kMostCells)
    throw InputError({algorithm.source, variable.offset},
                     fmt::format("an array has at most {} cells, and this has {}", kMostCells, cells));
  return static_cast<std::size_t>(cells);
}

Instantiation::Instantiation(const Algorithm& chosen, const Sizes& bounds, program::Program& target,
                             bool onMachine)
    : algorithm(chosen), sizes(bounds), forMachine(onMachine), constants{{"false", 0}, {"true", 1}} {
  constants["VARIABLES"] = static_cast<Word>(sizes.variables);
  constants["THREADS"] = static_cast<Word>(sizes.threads);
  constants["VALUES"] = static_cast<Word>(sizes.values);
  if (sizes.transactions > 0) constants["TRANSACTIONS"] = static_cast<Word>(sizes.transactions);
  for (const auto& [name, value] : algorithm.constants) constants[name] = constantOf(value);

  Word page = program::kFirstAddress;
  for (const program::Location& location : target.locations) {
    addresses["mem"].push_back(location.address);
    page = std::max(page, (location.address / program::kPageBytes + 1) * program::kPageBytes);
  }
  versionLocations.resize(target.locations.size());
  for (const Variable& variable : algorithm.variables) {
    if (!variable.isShared || addresses.contains(variable.name)) continue;
    std::vector<Word>& cells = addresses[variable.name];
    for (std::size_t cell = 0; cell < cellsOf(variable); ++cell) {
      cells.push_back(page + static_cast<Word>(cell * sizeof(std::int32_t)));
      target.locations.push_back(
          {variable.size ? fmt::format("{}[{}]", variable.name, cell) : variable.name, cells.back()});
      versionLocations.push_back(variable.isVersion);
    }
    page += program::kPageBytes;
  }
}

} // namespace txcat::stm
