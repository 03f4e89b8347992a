// The functions that become operations of their own. The rest of the library is C, in assets/check/runtime.c.
#include "ir/lowering/lowering.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::ir {
namespace {

using program::Defect;

constexpr Word kHeapAlignment = 16;

/// `std::cout << value`, `std::endl` and the like. Each returns its stream.
bool writesToStream(std::string_view name) {
  return name.starts_with("_ZNSolsE") || name.starts_with("_ZStlsISt11char_traitsIcEERSt13basic_ostream") ||
         name.starts_with("_ZSt4endlIc") || name == "_ZNSo5flushEv";
}

} // namespace

bool isBuiltIn(std::string_view name) {
  return name.starts_with("llvm.") || Lowering::findBuiltIn(name) != nullptr;
}

std::string Lowering::stringAt(Slot address) const {
  std::string text;
  if (!Code::isConstant(address)) return text;
  const program::Module& module = translation_.module;
  for (Word at = code_.valueOf(address); module.globalAt(at, 1) != nullptr && module.initialValue(at, 1) != 0;
       ++at)
    text += static_cast<char>(module.initialValue(at, 1));
  return text;
}

Slot Lowering::choose(Word count) {
  return out_.emitValue({.code = Opcode::Choose, .index = static_cast<std::uint32_t>(count)});
}

/// Tries a few of the values of an integer type, and cuts the rest.
Slot Lowering::chooseSample(int bits) {
  const auto least = static_cast<Word>(std::uint64_t{1} << (bits - 1));
  const std::vector<Word> samples{0, 1, 2, -1, least, ~least};
  const Slot choice = choose(std::ssize(samples) + 1);
  out_.ifElse(out_.equal(choice, out_.constant(std::ssize(samples))), [&] {
    out_.cut(
        "only 0, 1, 2, -1 and the two extremes stand for any number here; txcat_choose(N) tries all below N");
  });
  Slot value = out_.constant(0);
  for (std::size_t i = 1; i < samples.size(); ++i)
    value = out_.select(out_.equal(choice, out_.constant(static_cast<Word>(i))),
                        out_.constant(program::lowBits(samples[i], bits)), value);
  return value;
}

void Lowering::addMemoryBuiltIns(const AddBuiltIn& add) {
  add("malloc _Znwm _Znam _ZnwmRKSt9nothrow_t _ZnamRKSt9nothrow_t", [](Lowering& self, const Call& call) {
    return self.allocateBlock(call, call.arguments[0], self.out_.constant(kHeapAlignment));
  });
  add("calloc", [](Lowering& self, const Call& call) {
    const Slot bytes = self.out_.compute(Operator::Multiply, call.arguments[0], call.arguments[1]);
    return self.allocateBlock(call, bytes, self.out_.constant(kHeapAlignment), true);
  });
  add("aligned_alloc memalign", [](Lowering& self, const Call& call) {
    return self.allocateBlock(call, call.arguments[1], call.arguments[0]);
  });
  add("_ZnwmSt11align_val_t _ZnamSt11align_val_t", [](Lowering& self, const Call& call) {
    return self.allocateBlock(call, call.arguments[0], call.arguments[1]);
  });
  add("free _ZdlPv _ZdaPv _ZdlPvm _ZdaPvm _ZdlPvSt11align_val_t _ZdaPvSt11align_val_t _ZdlPvmSt11align_val_t",
      [](Lowering& self, const Call& call) {
        self.out_.emit({.code = Opcode::Free, .a = call.arguments[0]});
        return self.out_.constant(0);
      });
  add("memcpy memmove", [](Lowering& self, const Call& call) {
    self.copyElements(self.elementTypeOf(call, 2), call.arguments[0], call.arguments[1], kNoSlot,
                      call.arguments[2]);
    return call.arguments[0];
  });
  add("memset", [](Lowering& self, const Call& call) {
    self.copyElements(self.elementTypeOf(call, 1), call.arguments[0], kNoSlot,
                      self.out_.truncate(call.arguments[1], 8), call.arguments[2]);
    return call.arguments[0];
  });
}

void Lowering::addThreadBuiltIns(const AddBuiltIn& add) {
  add("pthread_create", [](Lowering& self, const Call& call) {
    self.store(call.arguments[0], {0, 64}, self.spawn(call, 2), plainLabels());
    return self.out_.constant(0);
  });
  add("thrd_create", [](Lowering& self, const Call& call) {
    self.store(call.arguments[0], {0, 64}, self.spawn(call, 1), plainLabels());
    return self.out_.constant(0);
  });
  add("__VERIFIER_spawn __VERIFIER_spawn_symmetric __txcat_spawn",
      [](Lowering& self, const Call& call) { return self.spawn(call, 0); });
  add("pthread_join", [](Lowering& self, const Call& call) { return self.joinInto(call, 64); });
  add("thrd_join", [](Lowering& self, const Call& call) { return self.joinInto(call, 32); });
  add("__VERIFIER_join __VERIFIER_join_symmetric", [](Lowering& self, const Call& call) {
    return self.out_.emitValue({.code = Opcode::Join, .a = call.arguments[0]});
  });
  add("__txcat_call_thread_state", [](Lowering& self, const Call& call) {
    const auto isMethod = [](Value function) {
      return nameOf(function).starts_with("_ZNSt6thread11_State_impl");
    };
    self.forEachTarget(call.arguments[0], isMethod,
                       [&](Value function) { self.call(function, {.arguments = {call.arguments[1]}}); });
    return self.out_.constant(0);
  });
  add("pthread_detach thrd_detach", [](Lowering& self, const Call&) {
    for (const char* join : {"pthread_join", "thrd_join"})
      if (LLVM(GetNamedFunction)(self.translation_.source, join) != nullptr)
        self.translation_.leftOut.insert("the search for a join of a thread that was detached");
    return self.out_.constant(0);
  });
  add("pthread_self thrd_current",
      [](Lowering& self, const Call&) { return self.out_.emitValue({.code = Opcode::Self}); });
  add("pthread_exit thrd_exit", [](Lowering& self, const Call& call) {
    if (std::any_of(self.frames_.begin(), self.frames_.end(),
                    [](const Frame& frame) { return LLVM(HasPersonalityFn)(frame.function) != 0; }))
      self.out_.refuse("ending a thread from C++ code that has destructors to run; return from it instead");
    for (auto frame = self.frames_.rbegin(); frame != self.frames_.rend(); ++frame) self.freeStack(*frame);
    // What runs at exit would have to wait for every other thread.
    if (self.isMain_ && !self.atProgramExit_.handlers.empty())
      self.out_.refuse("ending main's thread alone, with work left to run at exit");
    self.exitThread(call.arguments[0]);
    return self.out_.constant(0);
  });
  add("exit", [](Lowering& self, const Call& call) {
    // Another thread stops for good. What the rest do meanwhile is still explored.
    if (self.isMain_) self.exitThread(call.arguments[0]);
    if (!self.isMain_ && self.translation_.hasWorkAtExit)
      self.translation_.leftOut.insert("what runs at exit, if a thread other than main calls exit");
    self.out_.emit({.code = Opcode::Assume, .a = self.out_.constant(0)});
    self.out_.end({.code = Opcode::Exit, .a = call.arguments[0]});
    return self.out_.constant(0);
  });
  add("atexit __cxa_atexit",
      [](Lowering& self, const Call& call) { return self.registerExitHandler(call, false); });
  add("__cxa_thread_atexit",
      [](Lowering& self, const Call& call) { return self.registerExitHandler(call, true); });
  add("txcat_begin",
      [](Lowering& self, const Call& call) { return self.beginTransaction(call.arguments[0], true); });
  add("txcat_begin_synchronized", [](Lowering& self, const Call&) {
    return self.beginTransaction(self.out_.constant(static_cast<Word>(c::MemoryOrder::AcquireRelease)),
                                 false);
  });
  add("txcat_commit", [](Lowering& self, const Call&) { return self.commitTransaction(); });
}

void Lowering::addVerifierBuiltIns(const AddBuiltIn& add) {
  add("__assert_fail", [](Lowering& self, const Call& call) {
    return self.failWith(Defect::Assertion,
                         fmt::format("the assertion '{}' fails", self.stringAt(call.arguments[0])));
  });
  add("assert __VERIFIER_assert", [](Lowering& self, const Call& call) {
    self.out_.ifElse(call.arguments[0], {},
                     [&] { self.failWith(Defect::Assertion, "this assertion fails"); });
    return self.out_.constant(0);
  });
  add("abort _ZSt9terminatev __VERIFIER_error reach_error",
      [](Lowering& self, const Call&) { return self.failWith(Defect::Assertion, "the program aborts"); });
  add("__cxa_pure_virtual", [](Lowering& self, const Call&) {
    return self.failWith(Defect::UndefinedBehaviour, "this calls a pure virtual function");
  });
  add("__cxa_allocate_exception __cxa_rethrow", [](Lowering& self, const Call&) {
    return self.failWith(Defect::Unsupported, "throwing an exception");
  });
  add("__txcat_undefined", [](Lowering& self, const Call& call) {
    return self.failWith(Defect::UndefinedBehaviour, self.stringAt(call.arguments[0]));
  });
  add("__txcat_refuse", [](Lowering& self, const Call& call) {
    return self.failWith(Defect::Unsupported, self.stringAt(call.arguments[0]));
  });
  add("__txcat_leave_out", [](Lowering& self, const Call& call) {
    self.translation_.leftOut.insert(self.stringAt(call.arguments[0]));
    return self.out_.constant(0);
  });
  add("txcat_assume __VERIFIER_assume", [](Lowering& self, const Call& call) {
    self.out_.emit({.code = Opcode::Assume, .a = call.arguments[0]});
    return self.out_.constant(0);
  });
  add("txcat_choose", [](Lowering& self, const Call& call) {
    constexpr Word kMostChoices = 1 << 16;
    const Word count = Code::isConstant(call.arguments[0]) ? self.code_.valueOf(call.arguments[0]) : 0;
    if (count >= 1 && count <= kMostChoices) return self.choose(count);
    return self.failWith(Defect::Unsupported,
                         fmt::format("txcat_choose of anything but a constant from 1 to {}", kMostChoices));
  });
  add("__VERIFIER_nondet_bool", [](Lowering& self, const Call&) { return self.choose(2); });
  add("__VERIFIER_nondet_char __VERIFIER_nondet_uchar",
      [](Lowering& self, const Call&) { return self.choose(256); });
  add("__VERIFIER_nondet_short __VERIFIER_nondet_ushort",
      [](Lowering& self, const Call&) { return self.chooseSample(16); });
  add("__VERIFIER_nondet_int __VERIFIER_nondet_uint",
      [](Lowering& self, const Call&) { return self.chooseSample(32); });
  add("__VERIFIER_nondet_long __VERIFIER_nondet_ulong",
      [](Lowering& self, const Call&) { return self.chooseSample(64); });
}

Slot Lowering::failWith(Defect defect, const std::string& message) {
  out_.fail(defect, message);
  return out_.constant(0);
}

Lowering::BuiltIn Lowering::findBuiltIn(std::string_view name) {
  static const auto kTable = [] {
    std::map<std::string, BuiltIn, std::less<>> table;
    const AddBuiltIn add = [&](std::string_view names, BuiltIn builtIn) {
      for (const std::string& each : wordsOf(names)) table[each] = builtIn;
    };
    addMemoryBuiltIns(add);
    addThreadBuiltIns(add);
    addVerifierBuiltIns(add);
    // Output, sleeping, and hints to a scheduler or to another checker change nothing that is checked.
    add("printf fprintf puts fputs putchar fputc fflush perror sleep usleep nanosleep thrd_sleep sched_yield "
        "thrd_yield pthread_yield pthread_attr_init pthread_attr_destroy "
        "pthread_attr_setdetachstate pthread_attr_setstacksize _ZNSt8ios_base4InitC1Ev "
        "_ZNSt8ios_base4InitD1Ev "
        "_ZNSt6thread6_StateD2Ev __VERIFIER_loop_begin __VERIFIER_loop_bound __VERIFIER_spin_start "
        "__VERIFIER_spin_end",
        [](Lowering& self, const Call&) { return self.out_.constant(0); });
    return table;
  }();
  if (const auto found = kTable.find(name); found != kTable.end()) return found->second;
  if (writesToStream(name)) return [](Lowering&, const Call& call) { return call.arguments[0]; };
  if (name.starts_with("_ZSt") && name.find("__throw_") != std::string_view::npos)
    return kTable.at("__cxa_rethrow");
  return nullptr;
}

} // namespace txcat::ir
