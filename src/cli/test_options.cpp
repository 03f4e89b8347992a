#include "cli/test_options.hpp"

#include "cli/configuration.hpp"
#include "cli/console.hpp"
#include "store/test_files.hpp"
#include "support/files.hpp"
#include "support/pasted.hpp"

namespace txcat::cli {
namespace {

cat::ModelOptions modelOptionsOf(const TestOptions& options) {
  cat::ModelOptions result = options.common.modelOptions();
  result.bell = options.bell;
  return result;
}

} // namespace

litmus::Macros loadMacros(const std::string& name, const CommonOptions& common) {
  const auto definesMacro = [](std::string_view line) {
    const std::size_t end = line.find_first_of(" \t(");
    return end != std::string_view::npos && end > 0 && line[end] == '(';
  };
  litmus::Macros macros =
      litmus::readMacros(withoutFence(loadSource(findFile(name, common.includeFolders)), definesMacro));
  macros.tagsOnly = contains(common.modelOptions().variants, "lkmmv2");
  return macros;
}

void TestOptions::declare(Options& options, const std::string& timeoutHelp) {
  options.text("-m,--model MODEL", model,
               "A shipped model's name or a .cat file (default: the architecture's)");
  options.text("--conf FILE", configuration, "Take options from this configuration file of herd7");
  options.text("--bell FILE", bell, "Run this bell file before the model");
  options.text("--macros FILE", macros, "Expand the macros of this .def file in C tests");
  options.number("--unroll N", unroll, 0, kMaxUnroll, "Let a loop repeat N times (default: 2)");
  common.declare(options, timeoutHelp);
}

TestBench::TestBench(const TestOptions& given)
    : options_(withConfiguration(given)), library_(options_.common.includeFolders),
      models_(library_, modelOptionsOf(options_)) {
  // A fault in one of these would otherwise be reported for every test.
  if (!options_.model.empty()) (void)library_.model(options_.model);
  if (!options_.bell.empty()) (void)library_.bell(options_.bell);
  if (options_.macros.empty()) return;
  macros_ = loadMacros(options_.macros, options_.common);
}

litmus::Test TestBench::read(const std::string& path) const { return read(store::loadTest(path)); }

litmus::Test TestBench::read(const SourcePtr& source) const {
  return litmus::readTest(source, macros_ ? &*macros_ : nullptr);
}

std::string TestBench::modelFor(const litmus::Test& test) const {
  return options_.model.empty() ? std::string(defaultModelOf(test.architecture)) : options_.model;
}

engine::Runner& TestBench::runner(const std::string& model, const litmus::Test& test) {
  return models_.get(model, test.architecture, test.variants);
}

engine::Options TestBench::settingsFor(const litmus::Test& test) const {
  return {.unroll = options_.unroll >= 0 ? options_.unroll : test.unroll.value_or(engine::kDefaultUnroll),
          .deadline = DeadlineScope::current()};
}

void TestBench::printWarnings() const {
  for (const std::string& warning : models_.warnings()) printError(warning);
}

} // namespace txcat::cli
