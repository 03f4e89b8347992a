#pragma once

#include "operational/buffered_thread.hpp"
#include "stm/language/instantiation.hpp"

#include <memory>
#include <span>

namespace txcat::stm {

constexpr std::size_t kMostThreads = 8;

/// An invocation or a response.
struct Event {
  enum class Kind : std::uint8_t { Begin, Read, Write, Commit, Done, Value, Abort };
  Kind kind = Kind::Begin;
  std::uint8_t thread = 0;
  std::uint16_t variable = 0;
  std::int32_t value = 0;

  [[nodiscard]] bool invokes() const { return kind <= Kind::Commit; }
  friend auto operator<=>(const Event&, const Event&) = default;
};
using History = std::vector<Event>;

/// "write(x, 1)" or "returns 0"
[[nodiscard]] std::string eventText(const Event& event);

/// By new number: the thread's old one.
using Renaming = std::vector<std::uint8_t>;

/// A nondeterministic automaton over events. A history is allowed if each of its prefixes can end in a state
/// that the automaton accepts.
class Specification {
public:
  using Visit = std::function<void(std::string_view next)>;
  virtual ~Specification() = default;
  [[nodiscard]] virtual std::string initial() = 0;
  virtual void silentSteps(std::string_view state, const Visit& visit) = 0;
  virtual void stepsOn(std::string_view state, const Event& event, const Visit& visit) = 0;
  [[nodiscard]] virtual bool accepts(std::string_view /*state*/) { return true; }
  [[nodiscard]] virtual bool isSymmetric() const { return true; }
  [[nodiscard]] virtual std::string renamed(std::string_view state, const Renaming& renaming) = 0;
};

/// What a step of an implementation did.
struct Transition {
  std::size_t thread = 0;
  std::span<const Event> events; ///< Their own `thread` is not set.
  std::span<const operational::Note> notes;
};

/// A transition system whose histories are to be checked.
class Implementation {
public:
  using Visit = std::function<void(std::string_view next, const Transition&)>;
  virtual ~Implementation() = default;
  [[nodiscard]] virtual std::string initial() = 0;
  /// The steps that invoke an operation, or the others. Notes are given only if asked for.
  virtual void steps(std::string_view state, bool invoking, bool withNotes, const Visit& visit) = 0;
  /// Puts the threads in a standard order, if they are alike. Returns whether any moved.
  virtual bool sortThreads(std::string& /*state*/, Renaming& /*renaming*/) { return false; }
  [[nodiscard]] virtual std::string describe(std::size_t /*thread*/,
                                             const operational::Note& /*note*/) const {
    return "";
  }
};

/// "opacity", "strict-serializability", "tms2" and "tms3"
[[nodiscard]] const std::vector<std::string>& specificationNames();
[[nodiscard]] std::unique_ptr<Specification> makeSpecification(const std::string& name, const Sizes& sizes);
/// Which of the memories since its start a transaction may read.
enum class Snapshots { Latest, First, All };
/// With All this is TMS3. The others allow fewer histories, and have far fewer states.
[[nodiscard]] std::unique_ptr<Specification> makePartOfTms(const Sizes& sizes, Snapshots snapshots);
/// The histories of tms2 or tms3 in which no operations overlap, from which the others follow.
[[nodiscard]] std::unique_ptr<Implementation> runSpecification(const std::string& name, const Sizes& sizes);

} // namespace txcat::stm
