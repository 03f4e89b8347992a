#pragma once

#include "support/source.hpp"

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

/// The syntax tree of a cat file.
namespace txcat::cat::syntax {

struct Expression;
using ExpressionPtr = std::shared_ptr<const Expression>;

/// One name, or a tuple of any other number of names. "_" binds nothing.
using Pattern = std::vector<std::string>;

struct Binding {
  Position position;
  Pattern pattern;
  ExpressionPtr value;
};

struct Bindings {
  bool recursive = false;
  std::vector<Binding> items;
};

/// A Boolean combination of `-variant` names.
struct VariantTest {
  enum class Kind { Name, Not, All, Any };
  Kind kind = Kind::Name;
  std::string name;
  std::vector<VariantTest> operands;
};

enum class Operator {
  Union,
  Add,
  Sequence,
  Difference,
  Intersection,
  Product,
  Complement,
  Plus,
  Star,
  Optional,
  Inverse,
  Identity,
  Tuple,
  Set,
  EmptyRelation,
  Universe
};

struct Name {
  std::string text;
};
struct Tag {
  std::string text;
};
struct Operation {
  Operator op;
  std::vector<ExpressionPtr> operands;
};
struct Application {
  ExpressionPtr function, argument;
};
struct Function {
  Pattern parameters;
  ExpressionPtr body;
};
struct LetIn {
  Bindings bindings;
  ExpressionPtr body;
};
struct Try {
  ExpressionPtr attempt, fallback;
};
struct Comparison {
  enum class Kind { Equal, Subset, Member };
  Kind kind;
  ExpressionPtr left, right;
};
struct Conditional {
  std::variant<VariantTest, Comparison> condition;
  ExpressionPtr whenTrue, whenFalse;
};
/// The tag "_" matches any.
template <class Body> using TagCases = std::vector<std::pair<std::string, Body>>;
struct MatchTag {
  ExpressionPtr subject;
  TagCases<ExpressionPtr> cases;
};
struct MatchSet {
  ExpressionPtr subject, whenEmpty;
  std::string before, element, rest; ///< `before` is empty in the usual form, `element ++ rest`.
  ExpressionPtr otherwise;
};

struct Expression {
  Position position;
  std::variant<Name, Tag, Operation, Application, Function, LetIn, Try, Conditional, MatchTag, MatchSet> form;
};

struct Instruction;
using Block = std::vector<Instruction>;

enum class Test { Acyclic, Irreflexive, Empty };
enum class Role {
  Required,  ///< Failing it makes an execution inconsistent.
  Flag,      ///< Passing it raises a flag.
  Undefined, ///< Failing it makes the program undefined.
  Assertion, ///< Failing it is a fault in the model.
  Deadness   ///< Failing it makes an execution unfit to be a test.
};

struct Check {
  Role role;
  Test test;
  bool negated;
  ExpressionPtr subject;
  std::string name;
};
struct Show {
  std::vector<std::pair<std::string, ExpressionPtr>> items; ///< A null expression unshows.
};
struct Include {
  std::string file;
};
struct Procedure {
  std::string name;
  bool recursive;
  Pattern parameters;
  Block body;
};
struct Call {
  ExpressionPtr procedure, argument;
  std::string name;
};
struct Forall {
  std::string name;
  ExpressionPtr set;
  Block body;
};
struct With {
  std::string name;
  ExpressionPtr set;
};
struct IfVariant {
  VariantTest condition;
  Block whenTrue, whenFalse;
};
struct MatchBlock {
  ExpressionPtr subject;
  TagCases<Block> cases;
};
struct Enum {
  std::string name;
  std::vector<std::string> tags;
};

struct Instruction {
  Position position;
  std::variant<Bindings, Check, Show, Include, Procedure, Call, Forall, With, IfVariant, MatchBlock, Enum>
      form;
};

struct File {
  SourcePtr source;
  std::string firstWord; ///< Of the title; it may name an architecture.
  std::string title;
  Position titlePosition;
  Block instructions;
  std::optional<Position> catdep; ///< Where the file asks for register and branch events.
  bool withSc = false;            ///< Memalloy's option for a total order on SC events.
};

} // namespace txcat::cat::syntax
