#include "ir/read_program.hpp"

#include "ir/code/passes.hpp"
#include "ir/llvm/clang.hpp"
#include "ir/lowering/lowering.hpp"
#include "support/error.hpp"

#include <tuple>

namespace txcat::ir {
namespace {

constexpr int kDefaultRecursionDepth = 16;

bool needsRuntime(LLVMModuleRef module) {
  const std::vector<Value> functions = functionsOf(module);
  return std::any_of(functions.begin(), functions.end(), [](Value function) {
    return LLVM(IsDeclaration)(function) != 0 && !isBuiltIn(nameOf(function));
  });
}

Code lowerWithinLimit(Translation& translation, std::size_t index, int recursionDepth) {
  for (;; recursionDepth /= 2) {
    try {
      Code code;
      Lowering(translation, code, recursionDepth).lowerRoutine(index);
      return code;
    } catch (const CodeTooLarge& tooLarge) {
      if (!tooLarge.recursed || recursionDepth == 0)
        throw InputError(tooLarge.position,
                         "with every call inlined, this thread's code is too large; check a smaller part");
    }
  }
}

program::Routine makeRoutine(Translation& translation, std::size_t index, int recursionDepth) {
  Code code = lowerWithinLimit(translation, index, recursionDepth);
  simplify(code, translation.module);
  while (dropIdleFailures(code)) simplify(code, translation.module);
  if (!code.spuriousFailures.empty())
    translation.leftOut.insert("a second spurious failure of one weak compare-exchange in one thread");
  program::Routine routine = layOut(code, translation.module);
  routine.name = demangled(nameOf(translation.entries[index]));
  return routine;
}

bool behaveAlike(const program::Routine& first, const program::Routine& second) {
  const auto meaning = [](const Operation& o) {
    const bool namesOnly = o.code == Opcode::Allocate || o.code == Opcode::Fail || o.code == Opcode::Cut;
    return std::make_tuple(o.code, o.bits, o.op, o.update, o.defect, bool{o.onlyCopies}, bool{o.zeroed},
                           bool{o.onStack}, bool{o.atomic}, bool{o.spurious}, bool{o.isRedone}, o.result, o.a,
                           o.b, o.c, namesOnly ? 0 : o.index, o.labels, o.failureLabels);
  };
  return first.registers == second.registers && first.constants == second.constants &&
         std::equal(first.code.begin(), first.code.end(), second.code.begin(), second.code.end(),
                    [&](const Operation& a, const Operation& b) { return meaning(a) == meaning(b); });
}

} // namespace

CompiledProgram readProgram(const CompileOptions& options) {
  const DeadlineScope scope(options.deadline);
  LinkedProgram linked(options);
  if (needsRuntime(linked.module())) linked.linkRuntime();
  Value main = LLVM(GetNamedFunction)(linked.module(), "main");
  if (main == nullptr || LLVM(IsDeclaration)(main) != 0)
    throw InputError("the program has no function 'main'; add one that starts the threads to check");

  CompiledProgram program{.warnings = linked.warnings(), .headers = linked.headers()};
  Translation translation(linked.module(), program);
  translation.entries.push_back(main);
  std::vector<program::Routine>& routines = program.module.routines;
  for (std::size_t index = 0; index < translation.entries.size(); ++index) {
    routines.push_back(
        makeRoutine(translation, index, options.recursionDepth.value_or(kDefaultRecursionDepth)));
    program::Routine& routine = routines.back();
    while (!behaveAlike(routines[routine.sameCodeAs], routine)) ++routine.sameCodeAs;
  }
  return program;
}

} // namespace txcat::ir
