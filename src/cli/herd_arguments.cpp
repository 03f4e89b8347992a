#include "cli/herd_arguments.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <array>
#include <fmt/core.h>

namespace txcat::cli {
namespace {

/// Each includes those before it.
enum class Commands { Herd, RunAndHerd, All };

/// The first that applies is taken.
struct Respelling {
  std::string_view theirs, ours;
  Commands commands = Commands::All;
};

constexpr std::array kRespellings{Respelling{"-model", "--model"},
                                  Respelling{"-cat", "--model"},
                                  Respelling{"-unroll", "--unroll"},
                                  Respelling{"-conf", "--conf"},
                                  Respelling{"-bell", "--bell"},
                                  Respelling{"-macros", "--macros"},
                                  Respelling{"-variant", "--variant"},
                                  Respelling{"-skipchecks", "--skip-checks"},
                                  Respelling{"-skipcheck", "--skip-checks"},
                                  Respelling{"--skipchecks", "--skip-checks"},
                                  Respelling{"--skip-check", "--skip-checks"},
                                  Respelling{"--variants", "--variant"},
                                  Respelling{"-timeout", "--timeout"},
                                  Respelling{"-version", "--version"},
                                  Respelling{"-help", "--help"},
                                  Respelling{"-c11", "--conf=cpp11.cfg", Commands::RunAndHerd},
                                  Respelling{"-names", "--names", Commands::RunAndHerd},
                                  Respelling{"-excl", "--exclude", Commands::RunAndHerd},
                                  Respelling{"-kinds", "--kinds", Commands::RunAndHerd},
                                  Respelling{"-conds", "--conditions", Commands::RunAndHerd},
                                  Respelling{"-libdir", "--libdir", Commands::RunAndHerd},
                                  Respelling{"-set-libdir", "--set-libdir", Commands::Herd},
                                  Respelling{"-set-libdir", "--include"}};

/// An option of herd7 that txcat takes with only some of its values. They make no difference to txcat.
struct Restriction {
  std::string_view option, values;
  std::string_view advice;
};

constexpr std::string_view kUseExplain = "; `txcat explain` shows executions, allowed or not";
constexpr std::array kRestrictions{Restriction{"-speedcheck", "false true fast"},
                                   Restriction{"-optace", "false true iico"},
                                   Restriction{"-archcheck", "true"},
                                   Restriction{"-morefences", "false true"},
                                   Restriction{"-machsize", "auto"},
                                   Restriction{"-endian", "little"},
                                   Restriction{"-initwrites", "true"},
                                   Restriction{"-checkfilter", "true"},
                                   Restriction{"-badexecs", "true"},
                                   Restriction{"-badflag", "none"},
                                   Restriction{"-strictskip", "false"},
                                   Restriction{"-candidates", "false"},
                                   Restriction{"-outcomereads", "false"},
                                   Restriction{"-statelessrc11", "false"},
                                   Restriction{"-restrict", "none"},
                                   Restriction{"-rename", ""},
                                   Restriction{"-through", "none", kUseExplain},
                                   Restriction{"-throughflag", "none", kUseExplain},
                                   Restriction{"-show", "none", kUseExplain},
                                   Restriction{"-showflag", "", kUseExplain},
                                   Restriction{"-dumpes", "false", kUseExplain},
                                   Restriction{"-cycles", "", kUseExplain}};

/// Handles an option of `run` that has a value which txcat's own options cannot take. False if it is none.
bool translateWithValue(const std::string& option, const std::string* value, std::vector<std::string>& ours) {
  const auto* restriction = std::ranges::find(kRestrictions, option, &Restriction::option);
  const bool isSwitch = option == "-hexa" || option == "-exit";
  const bool meansNoLimit = option == "-timeout" && value != nullptr && *value == "none";
  if (restriction == kRestrictions.end() && !isSwitch && !meansNoLimit && option != "-o" &&
      !onlyPresents(option.substr(1)))
    return false;
  if (value == nullptr) throw InputError(fmt::format("{} needs a value", option));
  if (isSwitch && *value != "true" && *value != "false")
    throw InputError(fmt::format("{} is followed by true or false, not '{}'", option, *value));
  if (isSwitch && *value == "true") ours.emplace_back(option == "-hexa" ? "--hex" : "--strict-status");
  if (restriction != kRestrictions.end() && !contains(wordsOf(restriction->values), *value))
    throw InputError(fmt::format("not supported: {} {}{}", option, *value, restriction->advice));
  return true;
}

} // namespace

bool onlyPresents(const std::string& option) {
  constexpr std::string_view kOptions =
      " verbose debug suffix nshow shortlegend texmacros tikz dotmode dotcom view graph mono fontname "
      "fontsize "
      "edgefontsizedelta penwidth arrowsize splines overlap sep margin pad scale xscale yscale dsiy siwidth "
      "boxscale ptscale squished relabel withbox labelbox finalrfpos initrfpos oneinit labelinit initpos "
      "threadposy brackets movelabel fixedsize extrachars dotheader doshow unshow noid symetric classes "
      "edgeattr "
      "shift edgemerge showone showevents showthread showlegend showkind showobserved showpo showinitrf "
      "showfinalrf showinitwrites showraw ";
  return !contains(option, ' ') && kOptions.find(' ' + option + ' ') != std::string_view::npos;
}

std::vector<std::string> withoutHerdSpellings(const std::vector<std::string>& arguments) {
  const std::string command = arguments.empty() ? "" : arguments[0];
  const Commands least = command == "herd"  ? Commands::Herd
                         : command == "run" ? Commands::RunAndHerd
                                            : Commands::All;
  const bool isRun = least != Commands::All;
  std::vector<std::string> ours;
  for (auto next = arguments.begin(); next != arguments.end(); ++next) {
    const std::string& argument = *next;
    if (argument == "--") {
      ours.insert(ours.end(), next, arguments.end());
      break;
    }
    if (!argument.starts_with('-')) {
      ours.push_back(argument);
      continue;
    }
    if (isRun && (argument == "-q" || argument == "-v")) continue;
    if (isRun && translateWithValue(argument, next + 1 == arguments.end() ? nullptr : &next[1], ours)) {
      ++next;
      continue;
    }
    const auto* respelling = std::ranges::find_if(kRespellings, [&](const Respelling& each) {
      return each.theirs == argument && each.commands >= least;
    });
    // The parser would take this for -h, and do nothing but print the help.
    if (respelling == kRespellings.end() && argument.starts_with("-h") && argument != "-h")
      throw InputError(fmt::format("unexpected argument '{}'; --help lists the options", argument));
    ours.emplace_back(respelling == kRespellings.end() ? argument : respelling->ours);
  }
  return ours;
}

} // namespace txcat::cli
