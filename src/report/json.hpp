#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace txcat::report {

/// A JSON value, as its text. Keeps the JSON library, which is slow to compile, in one file.
class Json {
public:
  // NOLINTBEGIN(google-explicit-constructor): objects are written as lists of plain values
  Json(std::string_view string);
  Json(const std::string& string) : Json(std::string_view(string)) {}
  Json(const char* string) : Json(std::string_view(string)) {}
  Json(bool truth) : text_(truth ? "true" : "false") {}
  Json(double number);
  template <std::integral Integer> Json(Integer number) : text_(std::to_string(number)) {}
  // NOLINTEND(google-explicit-constructor)

  using Fields = std::vector<std::pair<std::string, Json>>;
  [[nodiscard]] static Json object(const Fields& fields);
  template <class Items> [[nodiscard]] static Json array(const Items& items) {
    Json result(false);
    result.text_ = "[";
    for (const auto& item : items)
      result.text_.append(result.text_.size() > 1 ? "," : "").append(Json(item).text_);
    result.text_ += ']';
    return result;
  }

  [[nodiscard]] std::string line() const { return text_ + '\n'; }

private:
  std::string text_;
};

} // namespace txcat::report
