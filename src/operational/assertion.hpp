#pragma once

#include "operational/view_machine.hpp"

/// The assertions of Dalvandi and Dongol, OOPSLA 2022, section 5.1 and Appendix E.
namespace txcat::operational {

struct Operand {
  enum class Kind { Number, Register, MemoryCount };
  Kind kind = Kind::Number;
  Word number = 0; ///< Or the register's index.
  std::size_t thread = 0;
};

/// Below, x is `location`, and u and v are the first and the last of `values`. A location's value is compared
/// in the location's own width.
struct Assertion {
  enum class Kind {
    All, ///< Of `parts`, like the next two.
    Any,
    None,
    Equal,            ///< u = v
    HasStatus,        ///< `index` is a TxStatus.
    Releases,         ///< Rel
    Acquires,         ///< Acq
    SeesLast,         ///< [x = v], for a client's location
    SeesLastOnCommit, ///< [x =S v]
    MayRead,          ///< [x ~ v]
    ReadsOnly,        ///< only [x ~ {…}]
    Synchronises,     ///< <x = u>[y = v], where y is `index`
    InMemory,         ///< M[x = v]_index
    NeverWritten,     ///< NW[x, v]
    InReadSet,        ///< With the value v, or with any if there is no v
    InWriteSet
  };
  Kind kind = Kind::All;
  std::vector<Assertion> parts;
  std::size_t thread = 0, location = 0;
  bool transactional = false; ///< x is read from the memories of transactions.
  std::vector<Operand> values;
  std::size_t index = 0;
};

/// A part of an assertion, between two of its outermost conjunctions.
struct Conjunct {
  Position position;
  std::string text;
  Assertion assertion;
};

/// Reads each of the test's assertions. A thread or a register that one does not qualify is its own thread's.
[[nodiscard]] std::vector<std::vector<Conjunct>> readAssertions(const ViewMachine& machine,
                                                                const program::Program& program);

[[nodiscard]] bool holds(const Assertion& assertion, const ViewMachine& machine,
                         const program::Program& program, const ViewState& state);

} // namespace txcat::operational
