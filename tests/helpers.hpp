#pragma once

#include "arch/list/list.hpp"
#include "cat/elaborate.hpp"
#include "engine/runner.hpp"
#include "litmus/test.hpp"
#include "support/text.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>
#include <random>

namespace txcat::testing {

/// Seeded, and the same with every standard library.
class Random {
public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}
  std::size_t below(std::size_t bound) { return engine_() % bound; }
  bool oneIn(std::size_t odds) { return below(odds) == 0; }
  template <class Item> Item pick(const std::vector<Item>& items) { return items[below(items.size())]; }
  std::string word(const std::vector<std::string>& items) { return pick(items); }

private:
  std::mt19937_64 engine_;
};

/// How many random inputs to try: fewer under sanitizers, which are slow and need only reach the code.
constexpr std::uint64_t rounds(std::uint64_t usual) { return TXCAT_SANITIZED ? (usual + 7) / 8 : usual; }

inline Architecture architectureNamed(std::string_view name) { return findArchitecture(name).value(); }

/// `model` is a shipped name, or else the text of a model, which has a space in it.
cat::Model modelOf(const std::string& model, Architecture architecture,
                   const cat::ModelOptions& options = {});
litmus::Test testOf(const std::string& text);
/// A test from each thread's instructions.
std::string litmusText(const std::string& architecture, const std::string& initial,
                       const std::vector<std::vector<std::string>>& threads, const std::string& condition);

/// Runs both engines, checks that they agree, and returns the enumerated outcome.
engine::Outcome runBoth(const litmus::Test& test, engine::Runner& runner);
/// On both engines, or on the one that can take the model.
engine::Outcome outcomeOf(const std::string& test, const std::string& model,
                          const cat::ModelOptions& options = {});
std::string observe(const std::string& test, const std::string& model, const cat::ModelOptions& options = {});
/// The report of the InputError that `action` throws; "no error" if it throws none.
std::string errorOf(const std::function<void()>& action);

} // namespace txcat::testing

#define CHECK_CONTAINS(text, part)                                                                           \
  do {                                                                                                       \
    const std::string whole = (text);                                                                        \
    CHECK_MESSAGE(whole.find(part) != std::string::npos, whole);                                             \
  } while (false)
