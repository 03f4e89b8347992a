#include "helpers.hpp"
#include "support/comments.hpp"
#include "support/error.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

using namespace txcat;
using namespace txcat::testing;
using namespace std::string_literals;

TEST_CASE("every encoding and line end gives the same text") {
  for (const std::string& bytes :
       {"a é\nb"s, "\xEF\xBB\xBF"s + "a é\r\nb", "a\xA0\xE9\rb"s, "\xFF\xFE"s + "a\0 \0\xE9\0\n\0b\0"s,
        "\xFE\xFF\0a\0 \0\xE9\0\r\0\n\0b"s, "a\0 \0\xE9\0\n\0b\0"s})
    CHECK(makeSource("f", bytes)->text == "a é\nb");
  CHECK_CONTAINS(errorOf([] { (void)makeSource("f", "abc\n\0"s); }), "f:2:1: error: this is not a text file");
}

TEST_CASE("columns count characters") {
  const Position position{makeSource("f", "one\né∪x"), 9};
  CHECK(position.describe() == "f:2:3");
  CHECK(position.excerpt() == "  é∪x\n    ^");
}

TEST_CASE("comments nest, and strings hide them") {
  const auto blanked = [](const char* text) {
    return blankComments(makeSource("f", text), {.nested = true, .slashes = true, .hash = true});
  };
  CHECK(blanked("a(*(*b*)*)c#d\n\"//\"//e") == "a         c  \n\"//\"   ");
  CHECK_CONTAINS(errorOf([&] { (void)blanked("a (* (* *)"); }), "f:1:3");
}

TEST_CASE("integers and suggestions") {
  CHECK(parseInteger("-0x10") == -16);
  CHECK(parseInteger("18446744073709551615") == -1);
  CHECK_FALSE(parseInteger("18446744073709551616"));
  CHECK_FALSE(parseInteger("12a"));
  CHECK(suggest("pwoer", {"pso", "power"}) == "; did you mean 'power'?");
  CHECK(suggest("zebra", {"pso", "power"}).empty());
}

TEST_CASE("parallel results arrive in order, up to the first failure") {
  std::vector<std::size_t> delivered;
  const auto task = [&](std::size_t index) -> Delivery {
    if (index == 300) throw LimitError("stop");
    return [&, index] { delivered.push_back(index); };
  };
  CHECK_THROWS_AS(runInOrder(1000, 4, task), LimitError);
  CHECK(delivered.size() == 300);
  CHECK(std::is_sorted(delivered.begin(), delivered.end()));
}
