#pragma once

#include "program/expr.hpp"
#include "support/source.hpp"

#include <cstdint>
#include <string>
#include <vector>

// A whole program, whose threads and memory come into being as it runs. The form is made for an interpreter:
// every call is already inlined, so a thread's whole state is one program counter and one array of words.
namespace txcat::program {

/// An index into a thread's frame, which holds its routine's registers and then its constants.
using Slot = std::uint32_t;
constexpr Slot kNoSlot = ~Slot{0};

/// `a`, `b` and `c` stand for the values in those slots. A value is always zero-extended from its width.
enum class Opcode : std::uint8_t {
  Move,       ///< result = a
  Compute,    ///< result = the low `bits` of compute(op, a, b)
  Select,     ///< result = a != 0 ? b : c
  Jump,       ///< Goes to `index`.
  JumpIf,     ///< Goes to `index` if a != 0.
  JumpUnless, ///< Goes to `index` if a == 0.
  Choose,     ///< result = any number below the constant `index`.
  Assume,     ///< There is no execution in which a == 0 here.

  // An access is to the `bits` / 8 bytes at address a.
  Load,            ///< result = what is read
  Store,           ///< Writes b.
  Update,          ///< result = what is read. Writes updated(update, result, b, bits), atomically.
  CompareExchange, ///< result = what is read. If that is b, writes c atomically. If not, has `failureLabels`.
  Fence,

  Allocate, ///< result = the address of a new block of a bytes, aligned to b. `index` is its variable.
  Free,     ///< Ends the life of the block that starts at a. Does nothing if a is 0.

  Spawn, ///< result = the identifier, never 0, of a new thread that runs routine `index` with the argument a
  Join,  ///< Waits for the end of the thread that a identifies. result = what that thread gave to Exit
  Self,  ///< result = this thread's identifier
  Exit,  ///< Ends this thread, with the value a.

  EnterLoop,  ///< Starts the first round of loop `index`.
  RepeatLoop, ///< Ends a round of loop `index` and starts the next. A jump to the loop's head follows.
  Cut,        ///< The code that would follow was left out, for the reason messages[index].
  Fail,       ///< An error of the kind `defect`, which messages[index] describes.

  BeginTransaction,  ///< It always commits, and transactions do not nest. Its events get `labels` too.
  CommitTransaction, ///< Ends the open transaction.
};

enum class UpdateKind : std::uint8_t {
  Exchange,
  Add,
  Subtract,
  And,
  Nand,
  Or,
  Xor,
  MaxSigned,
  MinSigned,
  MaxUnsigned,
  MinUnsigned
};

/// What an Opcode::Fail reports. Code that is not supported is no fault of the program, but ends the check.
enum class Defect : std::uint8_t { Assertion, Uninitialised, UndefinedBehaviour, Unsupported };

struct Operation {
  Opcode code = Opcode::Move;
  std::uint8_t bits = 64;
  Operator op = Operator::Add;
  UpdateKind update = UpdateKind::Exchange;
  Defect defect = Defect::Assertion;
  bool onlyCopies : 1 = false; ///< Of a Load: uninitialised memory is no error, and reads as 0.
  bool zeroed : 1 = false;     ///< Of an Allocate: the block starts as zeros, and not uninitialised.
  bool onStack : 1 = false;    ///< Of an Allocate or a Free. It is an error if the two differ.
  bool atomic : 1 = false;     ///< Of a BeginTransaction: it is in `stxnat` as well as in `stxn`.
  bool spurious : 1 = false;   ///< Of a Choose: any option but 0 is a mishap, which no wait may rely on.
  /// Of a Store: each round of its loop begins by making it again, before anything could read it.
  bool isRedone : 1 = false;
  Slot result = kNoSlot, a = kNoSlot, b = kNoSlot, c = kNoSlot;
  std::uint32_t index = 0;
  std::uint32_t site = 0; ///< Into the module's sites.
  /// The event's built-in sets, R, W and F among them. An atomic read and write is one event.
  std::uint64_t labels = 0, failureLabels = 0;
};

[[nodiscard]] constexpr Word lowBits(Word value, int bits) {
  return static_cast<Word>(static_cast<std::uint64_t>(value) & (~std::uint64_t{0} >> (64 - bits)));
}
/// What an Opcode::Update writes.
[[nodiscard]] Word updated(UpdateKind kind, Word old, Word operand, int bits);

/// Every cycle of a routine's jumps passes a RepeatLoop.
struct Loop {
  /// The registers that a round may change and that later code may read. A round that leaves these as they
  /// were, and changes no memory, only waits.
  std::vector<Slot> carried;
  std::uint32_t redoneStores = 0; ///< How many a round has.
  std::uint32_t site = 0;
  bool blocks = false; ///< It is the wait inside a mutex, a condition variable or a barrier.
};

/// The code of a thread, which starts at its first operation with its argument in slot 0.
struct Routine {
  std::string name;
  std::vector<Operation> code;
  std::vector<Loop> loops;
  Slot registers = 1;          ///< How many slots may be written. They start as 0.
  std::vector<Word> constants; ///< The values of the slots after those.
  /// The first routine whose code is this one's, apart from sites, messages and the names of variables.
  std::uint32_t sameCodeAs = 0;
};

/// A place in the source, and the call that it was reached through.
struct Site {
  Position position; ///< Has no source if the program came without debugging information.
  std::string function;
  int caller = -1;     ///< Into the module's sites.
  std::string library; ///< The function of the C or C++ library that is running here, if one is.
};

/// As much of a type as is needed to name its parts and to print their values.
struct Shape {
  enum class Kind { Unknown, Signed, Unsigned, Pointer, Array, Record };
  struct Field {
    std::string name; ///< Empty for a base class, or for a wrapper's only member.
    Word offset = 0;
    int shape = 0;
  };
  Kind kind = Kind::Unknown;
  Word bytes = 0;
  int element = 0; ///< The shape of an array's elements.
  std::vector<Field> fields;
};

/// A global variable, or all the blocks that one Allocate makes.
struct Variable {
  std::string name;
  int shape = 0;               ///< Into the module's shapes, of which the first is unknown.
  Word address = 0, bytes = 0; ///< Of a global variable.
  bool readOnly = false;
};

/// Functions have addresses below the globals, and the blocks that Allocate makes lie above them.
constexpr Word kFirstGlobal = 0x1000'0000;
constexpr Word kFirstBlock = Word{1} << 40;

struct Module {
  std::vector<Routine> routines;   ///< The first is the main thread's.
  std::vector<Variable> globals;   ///< By rising address, with gaps between them.
  std::vector<std::uint8_t> image; ///< What memory holds at first, from kFirstGlobal on.
  std::vector<Variable> allocated;
  std::vector<Site> sites{1};
  std::vector<Shape> shapes{1};
  std::vector<std::string> messages;

  /// The global variable that holds all these bytes, or null.
  [[nodiscard]] const Variable* globalAt(Word address, int bytes) const;
  /// What these bytes of a global variable hold at first.
  [[nodiscard]] Word initialValue(Word address, int bytes) const;
};

} // namespace txcat::program
