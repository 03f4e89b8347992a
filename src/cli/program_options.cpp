#include "cli/program_options.hpp"

#include "arch/c/c.hpp"
#include "bounded/check.hpp"
#include "cat/embedded.hpp"
#include "cli/console.hpp"
#include "litmus/test.hpp"
#include "store/test_files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>
#include <utility>

namespace txcat::cli {

void ProgramOptions::declare(Options& options) {
  options.text("--mapping MAPPING", mapping, "Check the program as this mapping compiles it for a processor");
  options.repeated("-D,--define NAME", definitions, "Define a macro for Clang, as NAME or NAME=VALUE");
  options.repeated("--clang FLAG", clangFlags,
                   "Give Clang this flag. All that follows -- goes to Clang too.");
  options.flag("--no-symmetry", noSymmetry, "Explore threads that run the same code in every order");
  options.flag("--no-races", noRaces, "Go on past data races, and whatever else the model flags");
  options.flag("--no-liveness", noLiveness, "Do not report a waiting loop that can never end");
}

ProgramBench::ProgramBench(const ProgramOptions& options)
    : options_(options),
      model_(options.model.empty() ? std::string(defaultModelOf(cLanguage())) : options.model),
      library_(options.common.includeFolders), models_(library_, options.common.modelOptions()) {
  (void)library_.model(model_);
  if (options.mapping.empty()) return;
  mapping_ = mapping::loadMapping(options.mapping);
  if (!options.model.empty()) mapping_->target.model = {options.model, nullptr, {}};
  compiled_.emplace(library_, *mapping_, options.common.modelOptions());
  model_ = mapping_->target.model.name.empty() ? "the mapping's own model" : mapping_->target.model.name;
}

ir::CompileOptions ProgramBench::compileOptions() const {
  constexpr std::string_view kFolder = "assets/check/";
  ir::CompileOptions compile{.files = options_.files, .deadline = commandDeadline()};
  if (options_.unroll >= 0) compile.recursionDepth = options_.unroll;
  for (const std::string& definition : options_.definitions) compile.clangFlags.push_back("-D" + definition);
  for (const std::string& folder : options_.common.includeFolders)
    compile.clangFlags.push_back("-I" + folder);
  compile.clangFlags.insert(compile.clangFlags.end(), options_.clangFlags.begin(), options_.clangFlags.end());
  for (const cat::EmbeddedFile& file : cat::embeddedFiles())
    if (file.path.starts_with(kFolder))
      compile.shipped.push_back({std::string(file.path.substr(kFolder.size())), std::string(file.text)});
  return compile;
}

engine::Runner& ProgramBench::runner(const std::vector<std::string>& variants) {
  if (compiled_) return compiled_->target;
  engine::Runner& found = models_.get(model_, cLanguage(), variants);
  if (!std::exchange(warned_, true))
    for (const std::string& warning : models_.warnings()) printError(warning);
  return found;
}

explore::Options ProgramBench::exploration() const {
  return {.unroll = options_.unroll >= 0 ? std::optional(options_.unroll) : std::nullopt,
          .symmetry = !options_.noSymmetry,
          .reportsRaces = !options_.noRaces,
          .reportsEndlessWaits = !options_.noLiveness,
          .jobs = static_cast<unsigned>(options_.common.jobs),
          .deadline = commandDeadline()};
}

report::CheckAnswer ProgramBench::emptyAnswer() const {
  report::CheckAnswer answer{.subject = join(options_.files, ", "),
                             .model = model_,
                             .mapping = options_.mapping,
                             .unroll = exploration().unroll};
  if (options_.noRaces) answer.leftOut.emplace_back("the search for data races");
  if (options_.noLiveness) answer.leftOut.emplace_back("the search for waiting loops that never end");
  return answer;
}

template <class... Subject>
explore::Verdict ProgramBench::search(report::CheckAnswer& answer, engine::Runner& runner,
                                      const Subject&... subject) {
  const cat::Model& model = runner.model();
  const auto isAboutRaces = [](const cat::Axiom& axiom) {
    return axiom.role == cat::Role::Undefined ||
           (axiom.role == cat::Role::Flag && lowerCase(axiom.name).find("race") != std::string::npos);
  };
  if (!options_.noRaces && std::ranges::none_of(model.axioms, isAboutRaces))
    answer.leftOut.push_back(fmt::format("the search for data races, since {} defines none", model_));
  try {
    explore::Options settings = exploration();
    settings.unroll = answer.unroll;
    if (!mapping_) return explore::check(subject..., model, settings);
  } catch (const explore::Unsupported& obstacle) {
    answer.remarks.push_back(fmt::format("Every path was unfolded in advance, because {}.", obstacle.what()));
  }
  answer.isUnfolded = true;
  answer.unroll = answer.unroll.value_or(engine::kDefaultUnroll);
  answer.leftOut.emplace_back("the search for deadlock, endless waiting, and uninitialised or freed memory");
  try {
    return bounded::check(
        subject..., runner,
        {mapping_ ? &*mapping_ : nullptr, *answer.unroll, !options_.noRaces, commandDeadline()});
  } catch (const LimitError& limit) {
    return {.stoppedBy = limit.what()};
  }
}

report::CheckAnswer ProgramBench::check(const ir::CompiledProgram& program) {
  report::CheckAnswer answer = emptyAnswer();
  answer.leftOut.insert(answer.leftOut.end(), program.leftOut.begin(), program.leftOut.end());
  answer.leftOut.emplace_back("some undefined behaviour of sequential code, such as signed overflow");
  report::addVerdict(answer, search(answer, runner(), program.module), program.module);
  return answer;
}

report::CheckAnswer ProgramBench::checkLitmusTest() {
  const litmus::Test test = litmus::readTest(store::loadTest(options_.files[0]));
  for (const std::string& warning : test.warnings) printError(warning);
  if (test.architecture != cLanguage())
    throw InputError({test.program.source, 0},
                     "check takes litmus tests in C only; txcat run takes this one");
  report::CheckAnswer answer = emptyAnswer();
  if (!answer.unroll) answer.unroll = test.unroll;
  report::addVerdict(answer, search(answer, runner(test.variants), test.program, test.query), test.program);
  return answer;
}

} // namespace txcat::cli
