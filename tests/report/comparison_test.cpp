#include "helpers.hpp"
#include "report/comparison.hpp"

namespace txcat::testing {
namespace {

TEST_CASE("a comparison that a limit ended claims only what it has shown") {
  using report::Status;
  struct Case {
    synth::Comparison comparison;
    Status status;
    const char *relation, *text;
  };
  const std::vector<Case> cases{{.comparison = {{false, false}, ""},
                                 .status = Status::Finished,
                                 .relation = "equal",
                                 .text = "a and b are equal up to 4 events"},
                                {.comparison = {{true, false}, ""},
                                 .status = Status::Refuted,
                                 .relation = "stronger",
                                 .text = "a is strictly stronger than b"},
                                {.comparison = {{false, true}, ""},
                                 .status = Status::Refuted,
                                 .relation = "weaker",
                                 .text = "a is strictly weaker than b"},
                                {.comparison = {{false, false}, "time"},
                                 .status = Status::Unknown,
                                 .relation = "unknown",
                                 .text = "INCOMPLETE (time): no answer"},
                                {.comparison = {{true, false}, "time"},
                                 .status = Status::Refuted,
                                 .relation = "unknown",
                                 .text = "INCOMPLETE (time): the models differ"},
                                {.comparison = {{true, true}, "time"},
                                 .status = Status::Refuted,
                                 .relation = "incomparable",
                                 .text = "a and b are incomparable"}};
  for (const Case& each : cases) {
    const report::Conclusion conclusion =
        report::conclusionOf(each.comparison, {.events = 4}, {"a", "b"}, "x86");
    CHECK((conclusion.status == each.status));
    CHECK_CONTAINS(conclusion.record.as(false), each.text);
    CHECK_CONTAINS(conclusion.record.as(true), std::string("\"relation\":\"") + each.relation + '"');
  }
}

} // namespace
} // namespace txcat::testing
