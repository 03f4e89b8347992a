#include "report/json.hpp"

#include <nlohmann/json.hpp>

namespace txcat::report {

// A file name need not be UTF-8.
Json::Json(std::string_view string)
    : text_(nlohmann::json(string).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)) {}

Json::Json(double number) : text_(nlohmann::json(number).dump()) {}

Json Json::object(const Fields& fields) {
  Json result(false);
  result.text_ = "{";
  for (const auto& [name, value] : fields)
    result.text_.append(result.text_.size() > 1 ? "," : "").append(Json(name).text_ + ':' + value.text_);
  result.text_ += '}';
  return result;
}

} // namespace txcat::report
