#pragma once

#include "program/expr.hpp"
#include "support/source.hpp"

#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

/// The one instruction-level form that every architecture is translated to.
namespace txcat::program {

using Register = int;
constexpr Register kNoRegister = -1;
/// Whatever this register depends on, each later event depends on by control. Its value is unused.
constexpr Register kControl = 0;

/// The built-in sets of an event, as in execution/architecture.hpp.
using Labels = std::uint64_t;

struct IntegerType {
  int bits = 32;
  bool isSigned = true;
  [[nodiscard]] Word cast(Word value) const {
    return compute(isSigned ? Operator::SignExtend : Operator::ZeroExtend, value, bits);
  }
};

struct Access {
  Expr address;
  int bytes = 0; ///< 0 is the whole location, whose type then converts what is stored.
  Labels labels = 0;
};

struct Assign {
  Register target;
  Expr value;
};
/// Zero-extends.
struct Load {
  Register target;
  Access access;
  bool reserves = false;
};
struct Store {
  Access access;
  Expr value;
  bool conditional = false;      ///< Runs only if it pairs with the reservation, which it then uses up.
  Register marker = kNoRegister; ///< Is made to depend on the write itself.
};
/// An atomic read and write. `value` may use `target`, which holds what was read.
struct Update {
  Register target;
  Access access;
  Expr value;
  Labels writeLabels = 0;    ///< If 0, one event is both the read and the write.
  bool ordersHalves = false; ///< `po` has the read before the write.
};
/// An event that neither reads nor writes.
struct Fence {
  Labels labels;
  std::optional<Expr> address;   ///< Of a lock, say.
  Register marker = kNoRegister; ///< Is made to depend on the event.
};
struct Branch {
  Expr condition;
  int target;
  Register iterations = kNoRegister; ///< Counts the times that it is taken, which `--unroll` bounds.
  bool freeIfConstant = false;       ///< A repeat does not count if constants alone decided it.
};
/// Jumps, or does not.
struct Choose {
  int target;
};
/// There is no execution in which the condition is 0 here.
struct Assume {
  Expr condition;
};
/// An illegal operation: an error if a consistent execution gets here.
struct Fault {
  std::string cause;
};
struct ClearReservation {};
/// How a processor reports that a transaction has failed.
struct FailureReport {
  Register target = kNoRegister;  ///< Gets the status, once the other registers have rolled back.
  std::span<const Word> statuses; ///< Those that it may give of its own accord, in static storage.
  Word nested = 0;                ///< The bits that it adds if an inner transaction was open.
};
struct TxBegin {
  int target = -1; ///< Where a failed transaction goes, leaving no event. Negative if it always commits.
  bool atomic = false;
  Labels labels = 0; ///< Added to each event inside.
  FailureReport failure;
};
struct TxCommit {};
/// Does nothing outside a transaction.
struct TxAbort {
  std::optional<Word> status; ///< If it reports one of its own.
};

/// Brackets operands that C does not sequence: `po` relates no event of one to an event of another. They
/// nest.
struct Unsequenced {
  enum class Kind { FirstOperand, NextOperand, End };
  Kind kind;
};

/// Leaves no event. Only the operational machines heed it.
struct Marker {
  enum class Kind {
    Assertion, ///< `index` is into the program's assertions.
    Idle,      ///< A client is between two operations.
    Event,     ///< Adds `index` and `value` to the history: an invocation or a response.
    Site,      ///< The `index`th place where a fence might go.
    BeginAtomic,
    EndAtomic
  };
  Kind kind;
  int index = 0;
  Expr value;
};

using Action = std::variant<Assign, Load, Store, Update, Fence, Branch, Choose, Assume, Fault,
                            ClearReservation, TxBegin, TxCommit, TxAbort, Unsequenced, Marker>;

struct Instruction {
  Action action;
  std::size_t offset = 0; ///< In the program's source.
  /// Is part of the same machine instruction as the action before. `po` does not order their events.
  bool continues = false;
};

struct RegisterInfo {
  std::string name; ///< Empty for a temporary.
  Word initial = 0;
  IntegerType type;
};

struct Thread {
  std::vector<RegisterInfo> registers{1};
  std::vector<Instruction> code;
};

/// A variable, or one cell of an array.
struct Location {
  std::string name;
  Word address = 0;
  Word initial = 0;
  IntegerType type;
  bool typeDeclared = false;
};

// Each variable or array gets a page, in a range that an int can hold and that tests' numbers avoid.
constexpr Word kFirstAddress = 0x5EED'0000;
constexpr Word kPageBytes = 0x1000;
/// What a register holds after the transaction that wrote it has aborted. It equals no ordinary value.
constexpr Word kUndefined = kFirstAddress - 0x2153;
/// In a final state: the status of a failed transaction, if it is none that the query names.
constexpr Word kAborted = kUndefined - 1;

struct Program {
  SourcePtr source;
  std::vector<Location> locations;
  std::vector<Thread> threads;
  std::vector<std::size_t> assertions; ///< Where the text of each starts, after its "@{".
  std::vector<std::string> tags;       ///< The names of the labels that follow the architecture's own.

  [[nodiscard]] std::optional<int> locationAt(Word address) const;
  /// "x" or "x+8" for an address; otherwise the number.
  [[nodiscard]] std::string format(Word value, IntegerType type) const;
};

/// An instruction or a label of assembly code, or a whole thread of other code, as it stands in the source.
struct CodeSpan {
  std::size_t begin = 0, end = 0;
  bool isLabel = false;
};

/// A register or a location whose final value matters.
struct Observable {
  std::string name; ///< "0:r1" or "[x]"
  int thread = -1;  ///< Negative for a location.
  int index = 0;
  IntegerType type;
  std::string wholeArray; ///< Set if this cell is printed with the others, as `t={1,2}`.
};

enum class Quantifier { Exists, NotExists, Forall };

/// What to ask of a program's final states. The expressions' variables are the observables.
struct Query {
  std::vector<Observable> observables;
  std::vector<int> shown; ///< Those that make up a state, in printing order.
  Expr filter = 1;
  Quantifier quantifier = Quantifier::Forall;
  Expr condition = 1;

  [[nodiscard]] const Observable& shownAt(std::size_t i) const {
    return observables[static_cast<std::size_t>(shown[i])];
  }
};

} // namespace txcat::program
