#include "helpers.hpp"
#include "report/herd_log.hpp"

using namespace txcat;
using namespace txcat::testing;

namespace {

std::string faultInTest(const std::string& test, const std::string& model = "sc") {
  return errorOf([&] { (void)outcomeOf(test, model); });
}

std::string armFault(const std::string& initial, const std::vector<std::string>& code) {
  return faultInTest(litmusText("AArch64", initial, {code}, ""));
}

} // namespace

TEST_CASE("the log has herd7's format") {
  const std::string text =
      "(* remark *) x86 SB \"{\"\nCycle=Fre PodWR\n{ y=2; }\n P0 | P1 ;\n mov [x],1 | MOV [y],$1 ;\n"
      " MOV EBX,[y] | MOV EAX,[x] ;\nlocations [y;] filter ~(0:EBX=1 /\\ 1:EAX=1)\n~exists (1:EAX=0 ∧ "
      "(0:EBX!=1 \\/ false))";
  CHECK(report::herdLog(testOf(text), outcomeOf(text, "x86")) ==
        "Test SB Forbidden\nStates 3\n0:EBX=1; 1:EAX=0; [y]=1;\n0:EBX=2; 1:EAX=0; [y]=1;\n0:EBX=2; 1:EAX=1; "
        "[y]=1;\nNo\nWitnesses\n"
        "Positive: 2 Negative: 1\nCondition ~exists (1:EAX=0 /\\ (not (0:EBX=1) \\/ false))\nObservation SB "
        "Sometimes 1 2\nHash=165565bdc141f9f5b465097cee469c4c\n\n");
}

TEST_CASE("a cut loop is reported, and the bound can be raised") {
  const litmus::Test test = testOf(
      litmusText("AArch64", "0:X1=x; 1:X1=x; 1:X2=1",
                 {{"spin: ADD W3,W3,#1", "LDR W0,[X1]", "CBZ W0,spin"}, {"STR W2,[X1]"}}, "exists 0:X3=5"));
  engine::Runner runner(modelOf("sc", test.architecture));
  const engine::Outcome outcome = runBoth(test, runner);
  CHECK(outcome.loopCut);
  CHECK(outcome.states.size() == 3);
  CHECK_CONTAINS(report::herdLog(test, outcome), "Loop No\n");
  CHECK(runner.run(test.program, test.query, {.unroll = 4}).positive == 1);
}

TEST_CASE("a value that depends on itself is reported, not dropped in silence") {
  const std::string text =
      litmusText("X86", "", {{"MOV EAX,[x]", "MOV [y],EAX"}, {"MOV EAX,[y]", "MOV [x],EAX"}}, "exists x=1");
  CHECK(outcomeOf(text, "\"anything goes\"").thinAir);
  CHECK_FALSE(outcomeOf(text, "x86").thinAir);
}

TEST_CASE("an illegal access counts only in a consistent execution") {
  const std::string text =
      litmusText("AArch64", "int *p; 0:X1=p; 0:X2=x", {{"STR X2,[X1]", "LDR X3,[X1]", "LDR W4,[X3]"}}, "");
  CHECK(faultInTest(text) == "no error");
  CHECK_CONTAINS(faultInTest(text, "\"anything goes\""), "t.litmus:6:1: error: in a consistent execution");
}

TEST_CASE("an unsupported feature is named") {
  CHECK_CONTAINS(armFault("0:X1=x", {"LDXP W0,W2,[X1]"}),
                 "not supported: exclusive, atomic and ordered accesses to register pairs");
  CHECK_CONTAINS(armFault("0:X1=x", {"LD1 {V0.4S},[X1]"}), "not supported: vector");
  CHECK_CONTAINS(armFault("0:X1=x:green", {"NOP"}), "not supported: memory tagging");
  CHECK_CONTAINS(armFault("0:X1=PTE(x)", {"NOP"}), "virtual memory");
}

TEST_CASE("a faulty test gets a place and a cause") {
  CHECK_CONTAINS(armFault("", {"LDR W0,[Y1]"}),
                 "t.litmus:4:9: error: expected a register of AArch64, but found 'Y1'; did you mean 'X1'?");
  CHECK_CONTAINS(armFault("", {"FROB W0"}), "t.litmus:4:1: error: 'frob' is not an instruction");
  CHECK_CONTAINS(armFault("", {"loop:", "B lopo"}),
                 "t.litmus:5:3: error: this thread has no label 'lopo'; did you mean 'loop'?");
  CHECK_CONTAINS(armFault("", {"LDR W0,[X1]"}), "does the initial state set the base register?");
  CHECK_CONTAINS(armFault("3:X0=1", {"NOP"}), "t.litmus:2:3: error: the test has no thread 3");
  CHECK_CONTAINS(armFault("", {"TSTART X0"}), "still open");
  CHECK_CONTAINS(armFault("", {"TCOMMIT"}), "no transaction is open");
  CHECK_CONTAINS(faultInTest("X86 t {} P0 | P1 ; NOP ; exists x=1"), "1 cell for 2 threads");
  CHECK_CONTAINS(faultInTest("X86 t {} P0 ; NOP ; exists (x=1"),
                 "t.litmus:1:32: error: expected ')', but the file ends here");
  CHECK_CONTAINS(faultInTest("X86 t {} P0 ; NOP ; exists " + std::string(5000, '(')), "nests too deeply");
  CHECK_CONTAINS(faultInTest("MIPS t {}"), "the architecture 'MIPS' is not supported");
  CHECK_CONTAINS(faultInTest("C t {} P0(int* x) {\n x = 1; }"), "t.litmus:2:2: error: 'x' is a pointer");
  CHECK_CONTAINS(faultInTest("C t {} P0(int* x) {\n *x = 1 }"), "t.litmus:2:9: error: unexpected '}'");
  CHECK_CONTAINS(faultInTest("C t {} P0(int* x) { int r = 1 / *x; }"), "divides by zero");
  CHECK_CONTAINS(testOf("X86 t { flag=0 } P0 ; NOP ; exists falg=1").warnings.at(0), "did you mean 'flag'?");
}
