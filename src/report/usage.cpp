#include "report/usage.hpp"

#include "cat/library.hpp"
#include "mapping/mapping.hpp"
#include "stm/histories/progress.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

std::string roff(std::string_view text) {
  std::string out = "\\&";
  for (const char c : text) out += c == '-' ? "\\-" : c == '\\' ? "\\e" : std::string(1, c);
  return out;
}

/// The words that can stand for a value of this name, apart from files.
std::string wordsFor(const std::string& value) {
  std::string models = join(cat::shippedNames("", ".cat"), " ");
  std::string algorithms = join(cat::shippedNames("stm/", ".stm"), " ");
  if (value.starts_with("MODEL")) return models;
  if (value == "MAPPING") return join(mapping::shippedMappings(), " ");
  if (value == "ALGORITHM") return algorithms;
  if (value == "SPEC")
    return join(stm::specificationNames(), " ") + " privatization " + join(stm::progressNames(), " ") + " " +
           algorithms + " " + models;
  return value.find('|') == std::string::npos ? "" : join(split(value, '|'), " ");
}

} // namespace

std::string manPage(const std::vector<Usage>& usages, std::string_view version) {
  std::string page = fmt::format(
      ".TH TXCAT 1 \"\" \"txcat {}\"\n.SH NAME\ntxcat \\- check axiomatic memory models with transactions\n"
      ".SH SYNOPSIS\n.B txcat\n.I command\n.RI [ options ] \" arguments\"\n.SH DESCRIPTION\n"
      "txcat evaluates cat models on litmus tests, synthesises conformance suites, checks compilation "
      "mappings "
      "and verifies STM algorithms. A model, a mapping or an algorithm is a shipped name or a path.\n.SH "
      "COMMANDS\n",
      version);
  for (const Usage& usage : usages) {
    page += fmt::format(".SS txcat {}\n{}.\n", usage.command, roff(usage.summary));
    for (const Usage::Option& option : usage.options)
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(join(option.names, ", ")),
                          roff(option.value), roff(option.help));
  }
  return page + ".SH EXIT STATUS\n.TP\n0\nFinished; any property holds up to the bound.\n.TP\n1\nA "
                "counterexample, a difference or a missed expectation.\n"
                ".TP\n2\nBad usage or input.\n.TP\n3\nA limit ended the work, so the answer is unknown.\n"
                ".SH SEE ALSO\nThe manual is in share/doc/txcat, and the shipped models and tests are in "
                "share/txcat, below the prefix of the installation.\n";
}

std::string bashCompletion(const std::vector<Usage>& usages) {
  std::string cases;
  std::string commands = "--help --version";
  for (const Usage& usage : usages) {
    commands += " " + usage.command;
    std::string flags;
    std::string arguments;
    for (const Usage::Option& option : usage.options)
      for (const std::string& name : option.names) {
        if (!name.starts_with('-')) {
          arguments = wordsFor(name);
          continue;
        }
        flags += " " + name;
        if (!option.value.empty())
          cases += fmt::format("    {}:{}:*) words='{}' ;;\n", usage.command, name, wordsFor(option.value));
      }
    cases += fmt::format("    {0}:*:-*) words='{1}' ;;\n    {0}:*) words='{2}' ;;\n", usage.command,
                         trim(flags), arguments);
  }
  return fmt::format("# Completion for txcat. Where no word fits, bash completes file names.\n_txcat() {{\n  "
                     "local words='{}'\n"
                     "  ((COMP_CWORD == 1)) || case ${{COMP_WORDS[1]}}:$3:$2 in\n{}  esac\n"
                     "  mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$2\")\n}}\ncomplete -o default "
                     "-F _txcat txcat\n",
                     commands, cases);
}

} // namespace txcat::report
