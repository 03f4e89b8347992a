#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace txcat {

struct EventKinds;

/// How the events after a branch on a store-conditional's status depend on that store.
enum class StatusDependency { None, Control, Pick };

/// What models, engines and searches need to know of an architecture. Each folder of src/arch states its own.
struct ArchitectureFacts {
  /// In lower case. The first is the one on the command line; a model's title may use any.
  std::vector<std::string> names;
  /// The shipped model that a test gets if none is named.
  std::string_view defaultModel;
  /// The built-in sets, from `labelsWith`. Stored fingerprints depend on their order.
  std::vector<std::string> labels;
  /// Builds the table when it is first called, which checking a test never does.
  const EventKinds& (*eventKinds)() = nullptr;

  /// A programming language, as against a processor. Its accesses have memory orders or are non-atomic (NA),
  /// its RMWs are not exclusive, and its transactions may be atomic and have orders (TXN_ACQ, TXN_REL).
  bool isLanguage = false;
  /// A library of macros for C, such as the Linux kernel's primitives. Only searches have this architecture,
  /// since its tests are read as C's. So its labels are those of C, and then the tags of its macros.
  bool isMacroLibrary = false;
  /// Its models give a meaning to overlapping accesses of different sizes.
  bool allowsMixedSizes = false;
  /// Its models do not, but its tests access one address with several sizes. Those are accesses to one whole
  /// location, and are refused only if a narrow write would have to keep bytes that are not zero.
  bool joinsSizes = false;
  /// Its tests may have executions with a wild load: one whose address depends on reads, and is outside every
  /// location. Those are left out, as herd7 leaves them out, and the answer says so. Otherwise they are
  /// errors.
  bool leavesOutWildLoads = false;
  /// It has conditional selects, which make pick dependencies from any read.
  bool hasSelects = false;
  /// What its tests can do and searches cannot, apart from mixed sizes. Every answer of a search says so.
  std::string_view neverSearched;
  StatusDependency statusDependency = StatusDependency::None;
  /// It has the labels of register and branch events, so a model may say `catdep`.
  bool hasRegisterEvents = false;
  /// The labels of fences that a store-buffer machine treats as ordering only loads, or only stores.
  std::string_view loadFence, storeFence;
};

/// A handle to the facts of one architecture. arch/list/list.hpp finds those that txcat has.
class Architecture {
public:
  /// The architecture of bare shapes, whose only kinds of event are W and R.
  Architecture();
  /// `facts` must be in static storage.
  explicit Architecture(const ArchitectureFacts& facts) : facts_(&facts) {}

  const ArchitectureFacts* operator->() const { return facts_; }
  friend bool operator==(Architecture, Architecture) = default;
  /// By name, so that no order depends on where the facts are in memory.
  friend std::strong_ordering operator<=>(Architecture a, Architecture b) {
    return a == b ? std::strong_ordering::equal : a->names <=> b->names;
  }

private:
  const ArchitectureFacts* facts_;
};

/// As on the command line.
[[nodiscard]] inline std::string_view nameOf(Architecture architecture) {
  return architecture->names.front();
}
[[nodiscard]] inline std::string_view defaultModelOf(Architecture architecture) {
  return architecture->defaultModel;
}

/// The built-in sets that an event is in: bit i stands for labelNames(architecture)[i].
using Labels = std::uint64_t;
// Every architecture's names start with these.
constexpr Labels kRead = 1U << 0U;
constexpr Labels kWrite = 1U << 1U;
constexpr Labels kFence = 1U << 2U;
constexpr Labels kInitial = 1U << 3U;
constexpr Labels kExclusive = 1U << 4U;

/// The names of those five, followed by the words of `own`.
[[nodiscard]] std::vector<std::string> labelsWith(std::string_view own);
[[nodiscard]] inline const std::vector<std::string>& labelNames(Architecture architecture) {
  return architecture->labels;
}
[[nodiscard]] std::optional<Labels> findLabel(const std::vector<std::string>& names, std::string_view name);
[[nodiscard]] std::optional<Labels> findLabel(Architecture architecture, std::string_view name);
/// For names that the caller knows to exist. Spaces separate several.
[[nodiscard]] Labels label(Architecture architecture, std::string_view names);

/// The bits after the architecture's own are tags: sets that a model declares, such as a library's calls.
[[nodiscard]] std::size_t maxTags(Architecture architecture);
[[nodiscard]] Labels tagLabel(Architecture architecture, std::size_t tag);
/// The name of the label that a tag is, on an architecture that has the tag as its own.
[[nodiscard]] inline std::string labelOfTag(std::string_view tag) { return '\'' + std::string(tag); }
/// The bit of the first tag of a test. It is the first after the architecture's own, but for its own tags.
[[nodiscard]] std::size_t firstTagOfTests(Architecture architecture);

} // namespace txcat
