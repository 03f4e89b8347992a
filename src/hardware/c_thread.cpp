// A thread of a C test is written out again token by token. Its variables get a prefix and move to the top,
// so that the final state can see them, and no other name gets through but C's own.
#include "hardware/source.hpp"

#include "litmus/c_atomics.hpp"
#include "litmus/draft.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::hardware {
namespace {

class CWriter {
public:
  CWriter(const litmus::Test& test, std::size_t thread)
      : test_(test), thread_(thread), registers_(test.program.threads[thread].registers),
        tokens_(tokensOf(test, test.listing[thread][0])) {}

  std::string write() {
    readParameters();
    for (std::string previous; at_ < tokens_.size(); previous = tokens_[at_++]) {
      const bool startsStatement = previous != "(" || tokens_[at_ - 2] == "for";
      if (isType(tokens_[at_]) && startsStatement) readType();
      body_ += translate(tokens_[at_]);
    }

    std::string text = declarations_;
    for (const program::RegisterInfo& local : registers_) {
      if (local.name.empty()) continue;
      const std::string& type = types_.try_emplace(local.name, "int").first->second;
      text +=
          fmt::format("  {0} v_{1} = ({0}){2};\n", type, local.name, valueText(test_.program, local.initial));
    }
    text += "  " + body_ + '\n';
    const std::vector<program::Observable>& observables = test_.query.observables;
    for (std::size_t i = 0; i < observables.size(); ++i)
      if (observables[i].thread == static_cast<int>(thread_))
        text += fmt::format("  out[{}] = (int64_t)v_{};\n", i,
                            registers_[static_cast<std::size_t>(observables[i].index)].name);
    return text;
  }

private:
  [[nodiscard]] bool isType(const std::string& word) const {
    return word != "atomic" && !isLocal(word) && !contains(parameters_, word) &&
           litmus::integerType({word}).has_value();
  }
  [[nodiscard]] bool isLocal(const std::string& word) const {
    return std::any_of(registers_.begin(), registers_.end(),
                       [&](const program::RegisterInfo& local) { return local.name == word; });
  }

  /// Reads a type's words. Whether an access is atomic is up to the access, so the type does not say.
  void readBase() {
    std::vector<std::string> words;
    while (isType(tokens_.at(at_))) words.push_back(tokens_[at_++]);
    const program::IntegerType type = litmus::integerType(words).value_or(program::IntegerType{});
    base_ = fmt::format("{}int{}_t", type.isSigned ? "" : "u", type.bits);
  }

  /// Reads the stars before a name, which is left to be read.
  std::string readStars() {
    std::string type = base_;
    for (; tokens_.at(at_) == "*" || isType(tokens_[at_]); ++at_)
      if (tokens_[at_] == "*") type += " volatile*";
    return type;
  }

  void readType() {
    readBase();
    const std::string type = readStars();
    types_[tokens_[at_]] = type;
    declarationDepth_ = depth_;
  }

  void readParameters() {
    for (at_ = 2; tokens_.at(at_) != "{"; ++at_) {
      if (tokens_[at_] == ")" || tokens_[at_] == ",") continue;
      readBase();
      const std::string type = readStars();
      const std::string& name = parameters_.emplace_back(tokens_[at_]);
      const auto& locations = test_.program.locations;
      const auto location =
          std::find_if(locations.begin(), locations.end(), [&](const program::Location& each) {
            return each.name == name || each.name == name + "[0]";
          });
      if (isLocal(name)) throw Skipped("a variable hides a parameter");
      declarations_ +=
          fmt::format("  {0} v_{1} = ({0}){2};\n", type, name, valueText(test_.program, location->address));
    }
  }

  std::string translate(const std::string& token) {
    depth_ += token == "(" ? 1 : token == ")" ? -1 : 0;
    if (token == ";") declarationDepth_ = -1;
    if (token == "," && depth_ == declarationDepth_) {
      ++at_;
      const std::string type = readStars();
      types_[tokens_[at_--]] = type;
      return ", ";
    }
    if (token == "@" || token == "transaction" || token == "synchronized" ||
        (token.starts_with("atomic") && tokens_.at(at_ + 1) == "{"))
      throw Skipped("C transactions and assertions cannot be compiled");
    if (isLocal(token) || contains(parameters_, token)) return "v_" + token + " ";
    if (isType(token)) {
      readBase();
      std::string type = readStars();
      --at_;
      return type;
    }
    if (const std::optional<litmus::AtomicFunction> function = litmus::findAtomicFunction(token))
      return "c11_" + token;
    if (litmus::findMemoryOrder("memory_order_" + token)) return "memory_order_" + token;
    const bool known = !(isLetter(token[0]) || token[0] == '_') || litmus::findMemoryOrder(token) ||
                       contains(split("if else while do for break continue true false NULL", ' '), token);
    if (!known) throw Skipped(fmt::format("'{}' cannot be compiled", token));
    return token + (token == ";" || token == "{" || token == "}" ? "\n  " : " ");
  }

  const litmus::Test& test_;
  std::size_t thread_;
  const std::vector<program::RegisterInfo>& registers_;
  std::vector<std::string> tokens_, parameters_;
  std::size_t at_ = 0;
  int depth_ = 0, declarationDepth_ = -1;
  std::string base_, declarations_, body_;
  std::map<std::string, std::string> types_;
};

} // namespace

std::string cThread(const litmus::Test& test, std::size_t thread) { return CWriter(test, thread).write(); }

} // namespace txcat::hardware
