// Writes an algorithm as a C11 header, by filling in assets/stm-header.h. The procedures keep their
// statements and their order of evaluation, and the header's first comment lists all that is not the
// algorithm's own.
#include "stm/native/header.hpp"

#include "cat/library.hpp"
#include "stm/histories/general_client.hpp"
#include "stm/native/procedure_writer.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::stm {
namespace {

constexpr const char* kOrdersOnTso = R"(#if defined(__x86_64__) || defined(__i386__)
#define STM_LOAD_ORDER memory_order_acquire
#define STM_STORE_ORDER memory_order_release
#else
#define STM_LOAD_ORDER memory_order_seq_cst
#define STM_STORE_ORDER memory_order_seq_cst
#endif
)";

/// The text, made safe for a C comment, and in lines that each start with `margin`, apart from the first.
std::string commented(std::string text, const std::string& margin) {
  constexpr std::size_t kWidth = 100;
  for (char& each : text)
    if (each == '*' || each == '\\' || each == '?' || each < ' ' || each > '~') each = ' ';
  std::string lines;
  std::size_t width = 0;
  for (const std::string& word : wordsOf(text)) {
    const bool breaks = width > 0 && width + word.size() > kWidth;
    if (width > 0) lines += breaks ? '\n' + margin : " ";
    lines += word;
    width = (breaks ? 0 : width) + word.size() + 1;
  }
  return lines;
}

const char* remarkOn(NativeOrders orders) {
  switch (orders) {
  case NativeOrders::AsWritten: return "Nothing to the memory orders: an access that has none is relaxed.";
  case NativeOrders::AtLeastTso:
    return "On x86, loads acquire, stores release and updates are seq_cst, so that the compiler keeps the "
           "order "
           "that the machine did. On other processors every access is seq_cst.";
  case NativeOrders::Sequential:
    return "Every access is seq_cst, because the check was not under C11's own model.";
  case NativeOrders::PlainSequential: break;
  }
  return "An access that has no memory order is seq_cst. The others have the order that is written.";
}

class HeaderWriter {
public:
  HeaderWriter(const Algorithm& algorithm, const NativeTarget& target)
      : algorithm_(algorithm), target_(target), layout_(algorithm) {}

  std::string write() {
    for (const c::Function* procedure : layout_.procedures())
      parts_["PROCEDURES"].push_back(ProcedureWriter(layout_, target_.orders).function(*procedure));
    declareVariables();
    define();
    describe();
    if (algorithm_.procedures.contains("aborted")) parts_["ABORTED"] = {"  stm_aborted_(tx);"};
    return filled(cat::shippedSource("assets/stm-header.h")->text);
  }

private:
  [[nodiscard]] std::string constant(const Expression& expression) const {
    return ProcedureWriter(layout_, target_.orders).constant(expression);
  }

  void declareVariables() {
    for (const Variable& variable : algorithm_.variables) {
      if (variable.name == "mem") continue;
      const bool isPerVariable = NativeLayout::isPerVariable(variable);
      const std::string size = variable.size && !isPerVariable ? '[' + constant(*variable.size) + ']' : "";
      const std::string member = fmt::format("stm_word {}{};", nativeName(variable.name), size);
      if (variable.isShared)
        parts_[isPerVariable ? "CELL" : "SHARED"].push_back(
            (isPerVariable ? "  _Atomic " : "  _Alignas(64) _Atomic ") + member);
      else
        parts_[isPerVariable ? "VARIABLE" : "LOCAL"].push_back((isPerVariable ? "  " : "    ") + member);
    }
    // C has no empty structs.
    parts_.try_emplace("SHARED", std::vector<std::string>{"  char unused;"});
    parts_.try_emplace("LOCAL", std::vector<std::string>{"    char unused;"});
  }

  [[nodiscard]] bool hasLog() const {
    bool loops = false;
    algorithm_.walk([&](const Statement& each) { loops = loops || NativeLayout::loopsOverVariables(each); },
                    {});
    return loops || parts_.contains("VARIABLE");
  }
  [[nodiscard]] bool countsThreads() const {
    return algorithm_.mentions("self") || algorithm_.source->text.find("THREADS") != std::string::npos;
  }

  void define() {
    std::vector<std::string>& lines = parts_["DEFINITIONS"];
    if (target_.orders == NativeOrders::AtLeastTso) lines.emplace_back(kOrdersOnTso);
    if (countsThreads()) {
      lines.emplace_back("#ifndef STM_THREADS\n#define STM_THREADS 2\n#endif\n");
      parts_["SELF"] = {"  if (self < 1 || self > STM_THREADS) abort();"};
    }
    for (const auto& [name, value] : algorithm_.constants)
      lines.push_back(fmt::format("#define STM_{} ({})", nativeName(name), constant(value)));
    lines.push_back(fmt::format("#define STM_HAS_CELLS {:d}\n#define STM_HAS_LOG {:d}\n",
                                parts_.contains("CELL"), hasLog()));
  }

  void describe() {
    parts_["TITLE"] = {commented(algorithm_.title.empty() ? "An STM" : algorithm_.title, " * ")};
    parts_["CHECK"] = {commented(target_.verdict.empty()
                                     ? "That command checked nothing, since it had no --spec."
                                     : "That command found: " + target_.verdict,
                                 " * ")};
    const auto add = [&](const std::string& remark) {
      parts_["ADDITIONS"].push_back(" * - " + commented(remark, " *   "));
    };
    add("A transactional variable is an aligned stm_word at any address. It may hold any value, where a "
        "check "
        "starts it at 0 and writes a few small numbers.");
    add("An int and a version are stm_words too, and are taken never to wrap.");
    add(remarkOn(target_.orders));
    if (parts_.contains("CELL"))
      add("The shared arrays of size VARIABLES are in a table by address. No two addresses share a cell, so "
          "there are no false conflicts. The table grows with the memory that transactions touch, and is "
          "never "
          "freed.");
    if (hasLog())
      add("The local arrays of size VARIABLES are in a log of the addresses that the transaction has "
          "accessed. A "
          "loop over VARIABLES visits those in rising order; txcat has checked that it would do at most a "
          "fence for "
          "any "
          "other.");
    if (countsThreads()) add("THREADS is the macro STM_THREADS, which is 2 unless you define it.");
    add("It does not manage memory or contention. A transaction that is about to abort may still read a word "
        "that another has unlinked, so free nothing while transactions run.");
  }

  /// A line that is only the name of a part is left out if there is no such part.
  [[nodiscard]] std::string filled(std::string_view form) const {
    std::string text;
    while (!form.empty()) {
      text += takePiece(form, '@');
      if (form.empty()) break;
      if (const auto part = parts_.find(std::string(takePiece(form, '@'))); part != parts_.end())
        text += join(part->second, "\n");
      else
        form.remove_prefix(1);
    }
    return text;
  }

  const Algorithm& algorithm_;
  const NativeTarget& target_;
  NativeLayout layout_;
  std::map<std::string, std::vector<std::string>> parts_;
};

} // namespace

std::string headerOf(const Algorithm& algorithm, const NativeTarget& target) {
  // Compiling it for a check finds the mistakes that are not particular to real code.
  static_cast<void>(generalClient(algorithm, {}));
  return HeaderWriter(algorithm, target).write();
}

} // namespace txcat::stm
