#include "cli/command_line.hpp"

#include "cli/console.hpp"
#include "cli/ending.hpp"
#include "cli/herd_arguments.hpp"
#include "ir/read_program.hpp"
#include "report/usage.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <CLI/CLI.hpp>
#include <csignal>
#include <fmt/core.h>

namespace txcat::cli {
namespace {

template <class Target>
CLI::Option* add(CLI::App& app, const std::string& names, Target& target, const std::string& help) {
  const std::size_t space = names.find(' ');
  return app.add_option(names.substr(0, space), target, help)->option_text(names.substr(space + 1));
}

/// After a C or C++ file, all that follows "--" is for Clang.
void respellClangFlags(std::vector<std::string>& arguments) {
  const auto dashes = std::find(arguments.begin(), arguments.end(), "--");
  if (dashes == arguments.end() || (arguments[0] != "check" && arguments[0] != "repair") ||
      std::none_of(arguments.begin(), dashes, ir::isProgramFile))
    return;
  for (auto flag = arguments.erase(dashes); flag != arguments.end(); ++flag) flag->insert(0, "--clang=");
}

void rejectUnknown(const CLI::App& app) {
  const std::vector<CLI::App*> chosen = app.get_subcommands();
  const CLI::App& scope = chosen.empty() ? app : *chosen.front();
  std::vector<std::string> known;
  for (const CLI::App* command : scope.get_subcommands({})) known.push_back(command->get_name());
  for (const CLI::Option* option : scope.get_options())
    for (const std::string& name : option->get_lnames()) known.push_back("--" + name);
  for (const std::string& extra : app.remaining(true))
    if (extra != "--")
      throw InputError(
          fmt::format("unexpected argument '{}'{}", extra, suggest(extra.substr(0, extra.find('=')), known)));
}

std::vector<report::Usage> usagesOf(const CLI::App& app) {
  std::vector<report::Usage> usages;
  for (const CLI::App* command : app.get_subcommands({})) {
    report::Usage& usage =
        usages.emplace_back(report::Usage{command->get_name(), command->get_description()});
    for (const CLI::Option* option : command->get_options())
      usage.options.push_back({split(option->get_name(true, true), ','),
                               std::string(trim(option->get_option_text())), option->get_description()});
  }
  return usages;
}

/// Zero if the command has no such option, or was not given it.
template <class Value> Value valueOf(const CLI::App& command, const std::string& name) {
  const CLI::Option* option = command.get_option_no_throw(name);
  return option != nullptr && option->count() > 0 ? option->as<Value>() : Value();
}

Status parseAndRun(const std::vector<Command>& commands, std::vector<std::string> arguments) {
  CLI::App app("A checker for axiomatic memory models with transactions.", "txcat");
  app.set_version_flag("--version", "txcat " TXCAT_VERSION);
  app.require_subcommand(0, 1);
  std::string generated;
  app.add_option("--generate", generated, "Print the man page, or completion for bash")
      ->option_text("man|bash")
      ->check(CLI::IsMember({"man", "bash"}));
  std::map<std::string, std::function<Status()>> actions;
  // Declaring every command's options takes longer than running a small test.
  const auto named =
      arguments.empty() ? commands.end() : std::ranges::find(commands, arguments[0], &Command::name);
  for (const Command& command : commands) {
    if (named != commands.end() && &command != &*named) continue;
    Options options(*app.add_subcommand(command.name, command.summary));
    actions[command.name] = command.declare(options);
  }
  respellClangFlags(arguments);
  arguments = withoutHerdSpellings(arguments);
  if (contains(arguments, "--version") && arguments[0] == "herd") arguments = {"--version"};
  if (std::count(arguments.begin(), arguments.end(), "-") > 1)
    throw InputError("'-' is standard input, so it can stand for only one file");
  std::reverse(arguments.begin(), arguments.end());
  try {
    app.parse(arguments);
  } catch (const CLI::Success& done) {
    app.exit(done);
    return Status::Finished;
  } catch (const CLI::ParseError& error) {
    rejectUnknown(app);
    throw InputError(fmt::format("{}; --help lists the options", error.what()));
  }
  if (!generated.empty()) {
    printOutput(generated == "man" ? report::manPage(usagesOf(app), TXCAT_VERSION)
                                   : report::bashCompletion(usagesOf(app)));
    return Status::Finished;
  }
  if (!app.get_subcommands().empty()) {
    const CLI::App& command = *app.get_subcommands().front();
    watchCommand(valueOf<double>(command, "--timeout"), valueOf<bool>(command, "--json"));
    return actions.at(command.get_name())();
  }
  printError(app.help());
  return Status::BadInput;
}

} // namespace

void Options::flag(const std::string& names, bool& target, const std::string& help) {
  app_.add_flag(names, target, help);
}

void Options::text(const std::string& names, std::string& target, const std::string& help, bool required) {
  add(app_, names, target, help)->required(required);
}

void Options::optionalText(const std::string& names, std::optional<std::string>& target,
                           const std::string& help) {
  const std::size_t space = names.find(' ');
  app_.add_option_function<std::string>(
          names.substr(0, space), [&target](const std::string& value) { target = value; }, help)
      ->expected(0, 1)
      ->option_text(names.substr(space + 1));
}

void Options::choice(const std::string& names, std::string& target, const std::vector<std::string>& values,
                     const std::string& help, bool required) {
  add(app_, names + " " + join(values, "|"), target, help)
      ->required(required)
      ->check([values](const std::string& value) {
        return contains(values, value) ? ""
                                       : fmt::format("'{}' is not one of {}{}", value, join(values, ", "),
                                                     suggest(value, values));
      });
}

void Options::number(const std::string& names, int& target, int least, int most, const std::string& help,
                     bool required) {
  add(app_, names, target, help)->required(required)->check([least, most](const std::string& value) {
    const std::optional<std::int64_t> number = parseInteger(value);
    return number >= least && number <= most
               ? ""
               : fmt::format("'{}' is not a number from {} to {}", value, least, most);
  });
}

void Options::seconds(const std::string& names, double& target, const std::string& help) {
  add(app_, names, target, help)->check([](const std::string& value) {
    return std::strtod(value.c_str(), nullptr) > 0
               ? ""
               : fmt::format("'{}' is not a positive number of seconds", value);
  });
}

void Options::memoryLimit() {
  constexpr int kLeast = 64, kMost = 1 << 24;
  app_.add_option_function<int>(
          "--memory", [](const int& megabytes) { limitMemory(static_cast<std::size_t>(megabytes)); },
          "Give up at this much memory")
      ->option_text("MB")
      ->check(CLI::Range(kLeast, kMost));
}

void Options::repeated(const std::string& names, std::vector<std::string>& target, const std::string& help) {
  add(app_, names, target, help)->allow_extra_args(false);
}

void Options::arguments(const std::string& name, std::vector<std::string>& target, int count,
                        const std::string& help) {
  CLI::Option* option = app_.add_option(name, target, help)->required(count >= 0)->option_text(" ");
  if (count > 0) option->expected(count);
}

int dispatch(const std::vector<Command>& commands, std::vector<std::string> arguments) {
  // A closed pipe or a full quota is then an error like any other, and a search keeps what it has found.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return static_cast<int>(conclude([&] { return parseAndRun(commands, std::move(arguments)); }));
}

} // namespace txcat::cli
