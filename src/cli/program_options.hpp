#pragma once

#include "cli/commands.hpp"
#include "engine/model_cache.hpp"
#include "ir/read_program.hpp"
#include "mapping/models.hpp"
#include "report/check.hpp"

namespace txcat::cli {

/// The options of the commands that check whole programs.
struct ProgramOptions {
  CommonOptions common;
  std::vector<std::string> files, definitions, clangFlags;
  std::string model, mapping;
  int unroll = -1;
  bool noSymmetry = false, noRaces = false, noLiveness = false;

  /// Those that are only for programs: not the files, the model, --unroll or the common ones.
  void declare(Options& options);
};

/// Checks programs as those options say.
class ProgramBench {
public:
  explicit ProgramBench(const ProgramOptions& options);

  [[nodiscard]] ir::CompileOptions compileOptions() const;
  [[nodiscard]] report::CheckAnswer check(const ir::CompiledProgram& program);
  /// The one file is a litmus test.
  [[nodiscard]] report::CheckAnswer checkLitmusTest();

private:
  [[nodiscard]] engine::Runner& runner(const std::vector<std::string>& variants = {});
  [[nodiscard]] explore::Options exploration() const;
  [[nodiscard]] report::CheckAnswer emptyAnswer() const;
  /// `subject` is a module, or a program and its query.
  template <class... Subject>
  [[nodiscard]] explore::Verdict search(report::CheckAnswer& answer, engine::Runner& runner,
                                        const Subject&... subject);

  const ProgramOptions& options_;
  std::string model_;
  cat::Library library_;
  engine::ModelCache models_;
  std::optional<mapping::Mapping> mapping_;
  std::optional<mapping::Models> compiled_;
  bool warned_ = false;
};

/// `txcat repair` on C or C++ files.
[[nodiscard]] Status repairProgram(const ProgramOptions& options, bool weakens, const std::string& out);

} // namespace txcat::cli
