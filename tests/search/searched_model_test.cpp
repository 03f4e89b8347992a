#include "every_execution.hpp"
#include "helpers.hpp"
#include "search/searched_model.hpp"

namespace txcat::testing {

// Stored results are kept on the strength of these facts, so a wider search must not outgrow them unnoticed.
TEST_CASE(
    "searches of the common kinds make none of the events and edges that are taken to be outside them") {
  for (const Architecture architecture : allArchitectures()) {
    CAPTURE(nameOf(architecture));
    Circuit circuit;
    const auto solver = makeSolver(SolverKind::Cadical);
    Problem problem(circuit, *solver);
    const search::Universe universe = search::universeOf(architecture, ~InputSet(), {});
    const search::Space space(circuit, problem, universe, search::Job{{4}, ""});
    const search::Structure& structure = space.structure();
    for (std::size_t bit = 0; bit < labelNames(architecture).size(); ++bit)
      if (const Input set = inputOf(Labels{1} << bit); search::isNeverSearched(set, architecture))
        for (std::size_t event = 0; event < structure.size(); ++event)
          CHECK((structure.at(set, 0, event) == kFalse));
    for (std::size_t a = 0; a < structure.size(); ++a)
      for (std::size_t b = 0; b < structure.size(); ++b) {
        for (const Input input :
             {Input::Amo, Input::PickAddr, Input::PickData, Input::PickCtrl, Input::SameAccess})
          if (search::isNeverSearched(input, architecture)) CHECK((structure.at(input, a, b) == kFalse));
        if (structure.at(Input::Rmw, a, b) != kFalse) CHECK((structure.at(Input::Po, a, b) == kTrue));
      }
  }
}

TEST_CASE("two models are alike in searches only if they differ outside them") {
  const auto areAlike = [](const std::string& first, const std::string& second, Architecture architecture) {
    const auto hashOf = [&](const std::string& order) {
      const std::string reads = "\"m\" include \"cos.cat\" empty amo & rmw & same-access & po & rf & id\n";
      return search::searchedFingerprintOf(modelOf(reads + "acyclic " + order, architecture));
    };
    return hashOf(first) == hashOf(second);
  };
  CHECK(areAlike("(po | rmw) | rf", "po | rf", architectureNamed("x86")));
  CHECK(areAlike("rf; same-access?", "rf", architectureNamed("x86")));
  CHECK(areAlike("rf | amo", "rf", architectureNamed("armv8")));
  CHECK(!areAlike("rf | amo", "rf", architectureNamed("x86")));
  CHECK(areAlike("rf | [DMB.NSH]", "rf", architectureNamed("armv8")));
  CHECK(!areAlike("rf | [DMB.ST]", "rf", architectureNamed("armv8")));
  CHECK(!areAlike("rf | rmw", "rf", architectureNamed("armv8")));
}

} // namespace txcat::testing
