// A libFuzzer target for the reader that TXCAT_FUZZ names. scripts/fuzz.sh builds and runs it.
#include "arch/list/list.hpp"
#include "cat/elaborate.hpp"
#include "cat/parse.hpp"
#include "checker/checker.hpp"
#include "litmus/hash.hpp"
#include "mapping/models.hpp"
#include "operational/outline.hpp"
#include "report/expectations.hpp"
#include "report/herd_log.hpp"
#include "stm/histories/inclusion.hpp"
#include "store/certificate.hpp"
#include "store/hardware_log.hpp"
#include "store/manifest.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/process.hpp"

namespace {

using namespace txcat;

constexpr double kSecondsForAnInput = 0.1;

cat::Library& shippedLibrary() {
  static cat::Library library;
  return library;
}

void runBriefly(engine::Runner& runner, const litmus::Test& test) {
  (void)runner.run(
      test.program, test.query,
      {.engine = engine::EngineKind::Enumeration, .unroll = 1, .deadline = Deadline(kSecondsForAnInput)});
}

void fuzzLitmus(const SourcePtr& source) {
  static const litmus::Macros macros =
      litmus::readMacros(loadSource(TXCAT_SOURCE_DIR "/tests/kernel/tiny.def"));
  static std::map<Architecture, engine::Runner> runners;
  const litmus::Test test = litmus::readTest(source, &macros);
  (void)litmus::hashOf(test);
  if (!runners.contains(test.architecture))
    runners.emplace(test.architecture,
                    cat::elaborate(shippedLibrary(), shippedLibrary().model("sc"), test.architecture));
  runBriefly(runners.at(test.architecture), test);
  (void)report::statedResult(source);
}

void fuzzCat(const SourcePtr& source) {
  static const litmus::Test test = litmus::readTest(loadSource(TXCAT_SOURCE_DIR "/litmus/basic/SB.litmus"));
  const auto file = std::make_shared<const cat::syntax::File>(cat::parse(source));
  const Architecture architecture = cat::titledArchitecture(*file).value_or(test.architecture);
  engine::Runner runner(cat::elaborate(shippedLibrary(), file, architecture));
  if (architecture == test.architecture) runBriefly(runner, test);
}

void fuzzMacros(const SourcePtr& source) {
  const litmus::Macros macros = litmus::readMacros(source);
  (void)litmus::readTest(loadSource(TXCAT_SOURCE_DIR "/tests/kernel/locked.litmus"), &macros);
}

/// For the readers that take a path.
std::string saved(const SourcePtr& source) {
  static const TemporaryFolder folder;
  writeFileWhole(folder.path() + "/input", source->text);
  return folder.path() + "/input";
}

void fuzzLogs(const SourcePtr& source) {
  (void)parseExecution(findArchitecture("power").value(), source->text);
  if (source->text.starts_with('{')) return (void)store::readManifest(saved(source));
  (void)store::readLog(source);
  (void)store::readHardwareLog(source);
}

void fuzzCertificate(const SourcePtr& source) {
  const std::size_t proof = std::min(source->text.find("proof\n"), source->text.size());
  (void)checker::check(source->text.substr(0, proof),
                       source->text.substr(std::min(proof + 6, source->text.size())));
  (void)store::readCertificate(saved(source));
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) { // NOLINT(readability-identifier-naming)
  static const std::map<std::string, std::function<void(const SourcePtr&)>> kReaders{
      {"litmus", fuzzLitmus},
      {"cat", fuzzCat},
      {"macros", fuzzMacros},
      {"logs", fuzzLogs},
      {"certificate", fuzzCertificate},
      {"mapping",
       [](const SourcePtr& source) {
         mapping::Models(shippedLibrary(), mapping::loadMapping(saved(source)), {});
       }},
      {"algorithm",
       [](const SourcePtr& source) {
         (void)stm::checkHistories(stm::loadBehaviour(saved(source)), std::string("opacity"),
                                   {{1, 1, 1, 1, 1}, {}, {}, {}, {Deadline(kSecondsForAnInput)}});
       }},
      {"outline", [](const SourcePtr& source) {
         (void)operational::checkOutline(litmus::readTest(source), 1, {Deadline(kSecondsForAnInput)});
       }}};
  static const auto& reader = kReaders.at(std::getenv("TXCAT_FUZZ"));
  try {
    reader(makeSource("input", {reinterpret_cast<const char*>(data), size}));
  } catch (const InputError& error) {
    (void)error.report();
  } catch (const LimitError&) {
    // A limit is an answer.
  }
  return 0;
}
