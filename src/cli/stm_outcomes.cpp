// `txcat stm --model` and `--mapping`
#include "cli/stm_command.hpp"

#include "arch/c/c.hpp"
#include "engine/model_cache.hpp"
#include "mapping/models.hpp"
#include "stm/outcomes/clients.hpp"
#include "store/test_files.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

class OutcomeCommand {
public:
  explicit OutcomeCommand(const StmOptions& options)
      : options_(options), algorithm_(stm::loadAlgorithm(options.algorithm[0])),
        library_(options.common.includeFolders), cache_(library_, options.common.modelOptions()),
        output_(options) {
    if (options.mapping.empty()) return;
    mapping_ = mapping::loadMapping(options.mapping);
    if (!options.model.empty()) mapping_->target.model = {options.model, nullptr, {}};
    compiled_.emplace(library_, *mapping_, options.common.modelOptions());
  }

  Status run() {
    const stm::OutcomeCheck check{
        .model = compiled_ ? compiled_->target : cache_.get(options_.model, cLanguage()),
        .specification = cache_.get(options_.specification, cLanguage()),
        .mapping = mapping_ ? &*mapping_ : nullptr,
        .retries = options_.retries < 0 ? std::nullopt : std::optional(options_.retries),
        .reduces = !options_.noReduction,
        .equivalent = options_.equivalent,
        .ignoresFlags = options_.ignoreFlags,
        .deadline = commandDeadline(),
        .threads = static_cast<unsigned>(options_.common.jobs)};
    for (const std::string& warning : cache_.warnings()) printError(warning);
    loadClients(check);
    return output_.conclude([&] {
      const std::optional<repair::Repair> repair =
          options_.repair ? repair::repairWithOrders(algorithm_, clients_, check) : std::nullopt;
      if (repair) {
        output_.printRepair(algorithm_, *repair, "stronger order");
        algorithm_ = stm::parseAlgorithm(makeSource(algorithm_.source->name, repair->text));
      }
      const stm::OutcomeResult result = checkOutcomes(algorithm_, clients_, check, [](double share) {
        showProgress(fmt::format("{:.0f}% of the clients", share * 100));
      });
      if (result.checked == 0)
        throw InputError("the specification flags every client as outside its domain; --ignore-flags checks "
                         "them all the same");
      output_.summary.addClients(result, check);
      if (result.deadlock && !result.violation) output_.print(report::recordOf(*result.deadlock));
      if (result.violation)
        printViolation(*result.violation, check);
      else if (options_.weaken)
        weaken(check);
      return !result.violation;
    });
  }

private:
  void loadClients(const stm::OutcomeCheck& check) {
    std::optional<stm::ClientBounds> bounds;
    if (options_.clients.empty()) {
      bounds = {.accesses = sizeOf(options_.accesses),
                .threads = options_.threads < 0 ? SIZE_MAX : sizeOf(options_.threads),
                .variables = sizeOf(options_.variables),
                .values = sizeOf(options_.values)};
      const stm::Symmetries symmetries = check.reduces ? stm::symmetriesOf(algorithm_) : stm::Symmetries();
      for (std::string& text :
           stm::clientsFor(check.specification, *bounds, symmetries, algorithm_.mayAbort()))
        clients_.push_back(makeSource("client", std::move(text)));
    } else {
      for (const store::TestFile& file : store::expandTestFiles(options_.clients)) {
        if (!file.error.empty()) throw InputError(file.error);
        clients_.push_back(loadSource(file.path));
      }
    }
    output_.summary.coverOutcomes(mapping_ ? options_.mapping : options_.model, check, clients_.size(),
                                  bounds);
  }

  void printViolation(const stm::OutcomeViolation& violation, const stm::OutcomeCheck& check) {
    const std::string heading =
        (options_.repair ? "No memory orders help. " : "") + report::headingOf(violation);
    output_.print(report::recordOf(violation, heading));
    if (!options_.out.empty()) writeFileWhole(options_.out, violation.test);
    if (output_.html.wanted())
      output_.html.rows.push_back(report::rowOf(violation, heading, check.specification));
  }

  void weaken(const stm::OutcomeCheck& check) const {
    for (const repair::WeakerAlgorithm& weaker : repair::weakerAlgorithms(algorithm_))
      output_.print(report::recordOf(weaker, checkOutcomes(weaker.algorithm, clients_, check).violation));
  }

  const StmOptions& options_;
  stm::Algorithm algorithm_;
  cat::Library library_;
  engine::ModelCache cache_;
  std::optional<mapping::Mapping> mapping_;
  std::optional<mapping::Models> compiled_;
  std::vector<SourcePtr> clients_;
  StmOutput output_;
};

} // namespace

Status checkStmOutcomes(const StmOptions& options) { return OutcomeCommand(options).run(); }

} // namespace txcat::cli
