#pragma once

#include "program/program.hpp"

#include <memory>

/// C's types, with the sizes that GCC and Clang give them on x86-64 Linux.
namespace txcat::c {

using program::Expr;
using program::IntegerType;
using program::Word;

/// What it means to read or assign an object with no function of <stdatomic.h>.
enum class Atomicity {
  None,
  /// Declared atomic, but read and assigned non-atomically, as in herd7. `++` and `+=` are still seq_cst.
  Nominal,
  Relaxed,
  Sequential
};

struct Record;

struct Type {
  enum class Kind {
    Void,
    Bool,
    Integer,
    Pointer,
    Array,
    Struct,
    Opaque ///< A number that only its dialect may compute with.
  };
  Kind kind = Kind::Integer;
  IntegerType integer; ///< How a scalar is held.
  Atomicity atomicity = Atomicity::None;
  std::shared_ptr<const Type> element; ///< Of an array, or what a pointer points to.
  Word length = 0;
  const Record* record = nullptr;

  [[nodiscard]] bool isAggregate() const { return kind == Kind::Array || kind == Kind::Struct; }
  [[nodiscard]] bool isPointer() const { return kind == Kind::Pointer; }
  [[nodiscard]] bool isOpaque() const { return kind == Kind::Opaque; }
};

struct Member {
  std::string name;
  Type type;
  Word offset = 0;
};

/// A struct. It has no members until its definition ends.
struct Record {
  std::string name;
  std::vector<Member> members;
  Word size = 0, alignment = 1;

  void add(std::string member, const Type& type);
  [[nodiscard]] const Member* find(const std::string& member) const;
};

[[nodiscard]] inline Type integerType(int bits, bool isSigned) {
  return {Type::Kind::Integer, {bits, isSigned}};
}
[[nodiscard]] inline Type intType() { return {}; }
[[nodiscard]] inline Type longType() { return integerType(64, true); }
[[nodiscard]] inline Type sizeType() { return integerType(64, false); }
[[nodiscard]] inline Type boolType() { return {Type::Kind::Bool, {8, false}}; }
[[nodiscard]] inline Type voidType() { return {Type::Kind::Void}; }
[[nodiscard]] Type pointerTo(Type element);
[[nodiscard]] Type arrayOf(Type element, Word length);

[[nodiscard]] Word sizeOf(const Type& type);
[[nodiscard]] Word alignmentOf(const Type& type);
/// "unsigned char", "pointer to int", "struct node"
[[nodiscard]] std::string describe(const Type& type);

/// One of the scalars that an object is made of.
struct Cell {
  std::string path; ///< Such as "[1].next". Empty if the object is a scalar.
  Type type;
  Word offset = 0;
};
[[nodiscard]] std::vector<Cell> cellsOf(const Type& type);

} // namespace txcat::c
