#pragma once

#include "report/record.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace CLI { // NOLINT(readability-identifier-naming)
class App;
}

namespace txcat::cli {

using report::Status;

/// Declares one subcommand's options. Keeps CLI11, which is slow to compile, in one file.
class Options {
public:
  explicit Options(CLI::App& app) : app_(app) {}

  void flag(const std::string& names, bool& target, const std::string& help);
  /// `names` is "-m,--model MODEL": the spellings, then what the value is called.
  void text(const std::string& names, std::string& target, const std::string& help, bool required = false);
  /// The value may be left out, and is then empty.
  void optionalText(const std::string& names, std::optional<std::string>& target, const std::string& help);
  void choice(const std::string& names, std::string& target, const std::vector<std::string>& values,
              const std::string& help, bool required = false);
  void number(const std::string& names, int& target, int least, int most, const std::string& help,
              bool required = false);
  void seconds(const std::string& names, double& target, const std::string& help);
  void memoryLimit();
  /// One value each time that the option is given.
  void repeated(const std::string& names, std::vector<std::string>& target, const std::string& help);
  /// `count` is exact, 0 for one or more, or -1 for any number.
  void arguments(const std::string& name, std::vector<std::string>& target, int count,
                 const std::string& help);

private:
  CLI::App& app_;
};

struct Command {
  std::string name;
  std::string summary;
  /// Declares the options, and returns what to call once they are parsed.
  std::function<Status()> (*declare)(Options&);
};

/// Parses the arguments, runs one of the commands, and reports any error. Returns the exit status.
[[nodiscard]] int dispatch(const std::vector<Command>& commands, std::vector<std::string> arguments);

} // namespace txcat::cli
