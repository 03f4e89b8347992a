#pragma once

#include "c/values.hpp"

#include <map>

namespace txcat::c {

/// What a name stands for: an object, a value that cannot change, or a type. A struct's name is "struct
/// NAME".
using Binding = std::variant<Place, Value, Type>;

/// The names that are visible, from the file's to the innermost block's. Calls are inlined, so a function's
/// scopes lie above its caller's, and hide them.
class Scopes {
public:
  void enter(bool startsFunction) { scopes_.push_back({{}, startsFunction}); }
  void leave() { scopes_.pop_back(); }
  /// 0 at the top level.
  [[nodiscard]] std::size_t depth() const { return scopes_.size() - 1; }

  void bind(const std::string& name, Binding binding) { scopes_.back().names[name] = std::move(binding); }
  /// Null if the name is not visible.
  [[nodiscard]] const Binding* find(const std::string& name) const;
  [[nodiscard]] std::optional<std::size_t> depthOf(const std::string& name) const;
  [[nodiscard]] const Binding* findAtTopLevel(const std::string& name) const;
  [[nodiscard]] std::vector<std::string> visibleNames() const;

private:
  struct Scope {
    std::map<std::string, Binding> names;
    bool startsFunction = false;
  };
  [[nodiscard]] std::size_t outerOf(std::size_t depth) const {
    return scopes_[depth].startsFunction ? 0 : depth - 1;
  }

  std::vector<Scope> scopes_{1};
};

} // namespace txcat::c
