#pragma once

#include <fmt/core.h>

#include <functional>
#include <string>
#include <vector>

/// Terms of SMT-LIB 2, as text.
namespace txcat::proof {

using Term = std::string;
using Function = std::function<Term(const Term&)>;

[[nodiscard]] inline Term joined(const char* connective, const char* unit, const std::vector<Term>& terms) {
  Term text = fmt::format("({} {}", connective, unit);
  for (const Term& term : terms) text += ' ' + term;
  return text + ')';
}
[[nodiscard]] inline Term all(const std::vector<Term>& terms) { return joined("and", "true", terms); }
[[nodiscard]] inline Term any(const std::vector<Term>& terms) { return joined("or", "false", terms); }
[[nodiscard]] inline Term negation(const Term& term) { return fmt::format("(not {})", term); }
[[nodiscard]] inline Term implies(const Term& a, const Term& b) { return fmt::format("(=> {} {})", a, b); }
[[nodiscard]] inline Term same(const Term& a, const Term& b) { return fmt::format("(= {} {})", a, b); }
[[nodiscard]] inline Term atMost(const Term& a, const Term& b) { return fmt::format("(<= {} {})", a, b); }
[[nodiscard]] inline Term below(const Term& a, const Term& b) { return fmt::format("(< {} {})", a, b); }
[[nodiscard]] inline Term choice(const Term& condition, const Term& a, const Term& b) {
  return fmt::format("(ite {} {} {})", condition, a, b);
}
[[nodiscard]] inline Term greater(const Term& a, const Term& b) { return choice(atMost(a, b), b, a); }
[[nodiscard]] inline Term truth(bool value) { return value ? "true" : "false"; }
/// Over `members` if there are any, and else over the whole sort. Quantifiers never nest, so all have one
/// variable.
[[nodiscard]] inline Term forAll(const char* sort, std::vector<Term> members, const Function& body) {
  if (members.empty()) return fmt::format("(forall ((each {})) {})", sort, body("each"));
  for (Term& member : members) member = body(member);
  return all(members);
}
[[nodiscard]] inline Function updated(const Function& function, const Term& at, const Term& value) {
  return [=](const Term& argument) { return choice(same(argument, at), value, function(argument)); };
}

/// The names that a query uses.
class Declarations {
public:
  [[nodiscard]] Term constant(const std::string& sort) { return declare("", sort); }
  [[nodiscard]] Function function(const std::string& from, const std::string& to) {
    return
        [name = declare(from, to)](const Term& argument) { return fmt::format("({} {})", name, argument); };
  }
  /// A name for a term, which keeps the terms that use it short.
  [[nodiscard]] Term define(const std::string& sort, const Term& term) {
    text_ += fmt::format("(define-fun s{} () {} {})\n", ++count_, sort, term);
    return fmt::format("s{}", count_);
  }
  [[nodiscard]] const std::string& text() const { return text_; }

private:
  Term declare(const std::string& from, const std::string& to) {
    text_ += fmt::format("(declare-fun s{} ({}) {})\n", ++count_, from, to);
    return fmt::format("s{}", count_);
  }

  std::string text_;
  std::size_t count_ = 0;
};

} // namespace txcat::proof
