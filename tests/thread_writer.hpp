#pragma once

#include "helpers.hpp"

namespace txcat::testing {

struct Glue;

/// Whether ThreadWriter knows the architecture's assembly language.
[[nodiscard]] bool hasGlue(Architecture architecture);

/// Writes a thread of assembly around the examples in an architecture's table of instructions. It shares
/// nothing with the printer of the searches.
class ThreadWriter {
public:
  ThreadWriter(Architecture architecture, std::size_t thread);

  /// `instruction` has the registers of an example. Its operands are `value`. If `keeps`, its result is
  /// observed, and is what later dependencies start from.
  void access(std::string instruction, std::size_t location, int value, bool keeps);
  /// Only the executions in which the last access, a store-exclusive of `value`, succeeded are kept.
  void requireSuccess(int value);
  void plain(const std::string& instruction) { emit(instruction); }
  /// The last result goes through `instruction`, as a source, as the flags or as both.
  void passThrough(std::string instruction, Random& random);
  void dependAddress() { dependsAddress_ = true; }
  void dependData() { dependsData_ = true; }
  /// A branch on the last result, whose two ways meet at once.
  void branch();
  /// The rest of the thread runs only if the last result is `value`.
  void guard(int value);
  void begin();
  void commit();

  /// A test of these threads, which shows all their results and the locations.
  friend std::string testOfThreads(std::vector<ThreadWriter> threads);
  [[nodiscard]] std::vector<std::string> results() const;

private:
  void emit(const std::string& instructions);
  [[nodiscard]] std::string newLabel();

  const Glue* glue_;
  std::size_t thread_, kept_ = 0, labels_ = 0;
  std::vector<std::string> lines_;
  std::string last_, end_;
  bool dependsAddress_ = false, dependsData_ = false, mustSucceed_ = false;
};

std::string testOfThreads(std::vector<ThreadWriter> threads);

/// The same for C. An order is a suffix of a kind of event, such as "acq" or "na".
class CThreadWriter {
public:
  explicit CThreadWriter(std::size_t thread) : thread_(thread) {}

  void load(std::size_t location, const std::string& order);
  void store(std::size_t location, int value, const std::string& order);
  /// `operation` is "exchange", "fetch_add" or the like.
  void update(const std::string& operation, std::size_t location, int value, const std::string& order);
  void compareExchange(const std::string& strength, std::size_t location, int expected, int value,
                       const std::string& order, const std::string& failureOrder);
  void fence(const std::string& order);
  void dependAddress() { addressOffset_ = zero(); }
  void dependData() { valueOffset_ = zero(); }
  void guard(int value);
  /// `keyword` is "atomic" or "synchronized".
  void begin(const std::string& keyword);
  /// Ends the transaction, and the guards inside it.
  void commit();

  friend std::string testOfThreads(const std::vector<CThreadWriter>& threads);
  [[nodiscard]] std::vector<std::string> results() const;

private:
  [[nodiscard]] std::string zero() const;
  [[nodiscard]] std::string address(std::size_t location);
  [[nodiscard]] std::string operand(int value);
  [[nodiscard]] std::string newResult();

  std::size_t thread_, kept_ = 0, open_ = 0, openOutside_ = 0;
  std::string body_, addressOffset_, valueOffset_;
};

std::string testOfThreads(const std::vector<CThreadWriter>& threads);

} // namespace txcat::testing
