#include "cli/console.hpp"
#include "cli/search_options.hpp"
#include "report/verdict.hpp"
#include "store/certificate.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "theorem/lemma_files.hpp"
#include "theorem/replay.hpp"

namespace txcat::cli {
namespace {

constexpr int kEventsBesideProver = 5;

struct ProveOptions {
  SearchOptions search;
  store::ProofRequest request;
  std::string certificate, checked;
};

/// A theorem, with the models that it points to.
class LoadedTheorem {
public:
  LoadedTheorem(const store::ProofRequest& request, SearchOptions search) : library_(request.includeFolders) {
    search.architectureName = request.architecture;
    search.bell = request.bell;
    search.common.includeFolders = request.includeFolders;
    search.common.variants = request.variants;
    search.common.skippedChecks = request.skippedChecks;
    cat::ModelOptions options = search.common.modelOptions();
    if (request.names.size() == 1) {
      mapping_ = search.loadMapping(request.names[0], request.source, request.target);
      models_.emplace(library_, *mapping_, options);
      search.checkModels(*models_);
      theorem = theorem::theoremOf(*mapping_, *models_);
      options = models_->options;
    } else {
      pair_ = search.load(request.names);
      theorem = {.source = &pair_[1], .target = &pair_[0]};
      options.bell = request.bell;
    }
    if (request.source.empty() && request.target.empty())
      addShippedLemmas(theorem, library_, join(request.names, "-within-"), options);
    for (const std::string& path : request.targetLemmas) addLemmas(theorem, library_, path, true, options);
    for (const std::string& path : request.lemmas) addLemmas(theorem, library_, path, false, options);
  }

  [[nodiscard]] const mapping::Models* models() const { return models_ ? &*models_ : nullptr; }

  theorem::Theorem theorem;

private:
  cat::Library library_;
  std::optional<mapping::Mapping> mapping_;
  std::optional<mapping::Models> models_;
  std::deque<cat::Model> pair_;
};

/// Empty if the request is one that can be answered.
std::string faultOf(const store::ProofRequest& request) {
  if (request.names.empty() || request.names.size() > 2)
    return "prove takes a mapping, or two models and --arch, or --check FILE";
  if (request.names.size() == 1)
    return request.architecture.empty() ? ""
                                        : "--arch is for two models; a mapping names its own architectures";
  if (!findArchitecture(request.architecture))
    return "two models need --arch, to say whose events they are about";
  return request.source.empty() && request.target.empty() ? "" : "--source and --target are for a mapping";
}

Status conclude(const theorem::Verdict& verdict, const LoadedTheorem& loaded,
                const store::ProofRequest& request, bool json) {
  if (verdict.counterexample) printOutput(report::recordOf(*verdict.counterexample, request.names).as(json));
  const auto [summary, status] =
      report::conclusionOf(verdict, loaded.theorem, request.names, optionsOf(request));
  printOutput(summary.as(json));
  return status;
}

Status prove(const ProveOptions& options) {
  const SearchOptions& search = options.search;
  store::ProofRequest request = options.request;
  request.architecture = search.architectureName;
  request.bell = search.bell;
  request.includeFolders = search.common.includeFolders;
  request.variants = search.common.variants;
  request.skippedChecks = search.common.skippedChecks;
  if (const std::string fault = faultOf(request); !fault.empty()) throw InputError(fault);
  const LoadedTheorem loaded(request, search);
  const int events = search.events > 0 ? search.events : kEventsBesideProver;
  const theorem::Verdict verdict = theorem::decide(loaded.theorem, loaded.models(),
                                                   static_cast<std::size_t>(events), search.startEffort());
  if (verdict.holds() && !verdict.counterexample && !options.certificate.empty())
    store::writeCertificate(options.certificate, request, verdict.outcome.proof.value());
  return conclude(verdict, loaded, request, search.common.json);
}

Status checkCertificate(const ProveOptions& options) {
  const SearchOptions& search = options.search;
  const store::ProofRequest& given = options.request;
  if (!given.names.empty() || !given.lemmas.empty() || !given.targetLemmas.empty() ||
      !(given.source + given.target + options.certificate + search.architectureName + search.bell).empty() ||
      !search.common.variants.empty() || !search.common.skippedChecks.empty())
    throw InputError("--check takes its claim and its options from the certificate");
  auto [request, sections] = store::readCertificate(options.checked);
  if (const std::string fault = faultOf(request); !fault.empty())
    throw InputError({sections.source, 0}, fault);
  request.includeFolders.insert(request.includeFolders.begin(), search.common.includeFolders.begin(),
                                search.common.includeFolders.end());
  const LoadedTheorem loaded(request, search);
  const std::string_view text = std::string_view(sections.source->text).substr(sections.offset);
  if (const std::optional<checker::Objection> objection = theorem::replay(loaded.theorem, text)) {
    std::string_view rest = text;
    for (std::size_t line = 1; line < objection->line; ++line) takePiece(rest, '\n');
    throw InputError({sections.source, sections.source->text.size() - rest.size()},
                     "the certificate is rejected: " + objection->cause);
  }
  theorem::Verdict verdict = theorem::scopeOf(loaded.theorem, loaded.models(), search.startEffort());
  verdict.outcome.proof = text;
  return conclude(verdict, loaded, request, search.common.json);
}

} // namespace

std::function<Status()> declareProve(Options& options) {
  const auto chosen = std::make_shared<ProveOptions>();
  store::ProofRequest& request = chosen->request;
  options.arguments(
      "CLAIM", request.names, -1,
      "A mapping or a theorem; or two models, of which the second is to allow all that the first does");
  chosen->search.declareArchitecture(options, false);
  options.text("--source MODEL", request.source, "In place of the mapping's source model");
  options.text("--target MODEL", request.target, "In place of its target model");
  options.repeated("--lemmas FILE", request.lemmas,
                   "Prove the checks of this cat file first, and then use them");
  options.repeated("--target-lemmas FILE", request.targetLemmas,
                   "The same, for lemmas about a mapping's target");
  options.text("--certificate FILE", chosen->certificate, "Write the proof here");
  options.text("--check FILE", chosen->checked, "Replay this certificate against the models as they are now");
  chosen->search.declareEvents(options, "Search up to N events for a counterexample (default: 5)", false);
  chosen->search.declareModelOptions(options);
  return [chosen] {
    chosen->search.configure();
    return chosen->checked.empty() ? prove(*chosen) : checkCertificate(*chosen);
  };
}

} // namespace txcat::cli
