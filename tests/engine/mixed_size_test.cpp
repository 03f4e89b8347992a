#include "helpers.hpp"

#include <fmt/core.h>

namespace txcat::testing {
namespace {

std::string onX(const std::vector<std::vector<std::string>>& threads, const std::string& condition,
                const std::string& initial = "") {
  std::string registers = "uint64_t x; " + initial;
  for (std::size_t i = 0; i < threads.size(); ++i)
    registers += fmt::format("{0}:X1=x; {0}:X2={1}; uint64_t {0}:X3; ", i, 0x0101010101010101 * (i + 1));
  return litmusText("AArch64", registers, threads, condition);
}

} // namespace

TEST_CASE("mixed-size accesses are little-endian, on each architecture") {
  CHECK(
      observe(onX({{"STRB W2,[X1,#1]", "LDRH W3,[X1]", "LDR W4,[X1,#4]"}},
                  R"(forall 0:X3=0x188 /\ 0:X4=0x11223344 /\ x=0x1122334455660188)", "x=0x1122334455667788;"),
              "armv8") == "Always");
  CHECK(
      observe(litmusText("X86_64", "uint32_t x=0x11223344; 0:rbx=x",
                         {{"movb $0,2(%rbx)", "lock incw (x)", "movl (x),%eax"}}, "forall 0:rax=0x11003345"),
              "x86") == "Always");
  CHECK(observe(litmusText("RISCV", "int64_t x=-1; 0:x5=x; 0:x6=1",
                           {{"amoadd.w x7,x6,(x5)", "lb x8,4(x5)", "lw x9,0(x5)"}},
                           R"(forall 0:x7=-1 /\ 0:x8=-1 /\ 0:x9=0)"),
                "riscv") == "Always");
  CHECK(observe(litmusText("AArch64", "int t[2]={1,2}; 0:X1=t; uint64_t 0:X3",
                           {{"LDP W4,W5,[X1]", "STP W5,W4,[X1]", "LDR X3,[X1]"}}, "forall 0:X3=0x100000002"),
                "armv8") == "Always");
}

TEST_CASE("an access is seen whole only if the model says so") {
  const std::string torn = onX({{"STR X2,[X1]"}, {"LDR W3,[X1]", "DMB SY", "LDR W4,[X1,#4]"}},
                               "exists 1:X3=0x01010101 /\\ 1:X4=0");
  for (const char* model : {"armv8", "armv8-tm", "sc", "tsc"}) CHECK(observe(torn, model) == "Never");
  CHECK(observe(torn, R"("m" include "cos.cat" acyclic po | rf | co | fr)") == "Sometimes");
  CHECK(observe(litmusText("X86_64", "uint64_t x; 1:rbx=x",
                           {{"movq $-1,(x)"}, {"movl (x),%eax", "movl 4(%rbx),%ecx"}},
                           "exists 1:rax=-1 /\\ 1:rcx=0"),
                "x86") == "Never");
  CHECK(observe(litmusText("RISCV", "uint16_t x; 0:x5=x; 0:x6=0x101; 1:x5=x",
                           {{"sh x6,0(x5)"}, {"lb x7,1(x5)", "fence r,r", "lb x8,0(x5)"}},
                           "exists 1:x7=1 /\\ 1:x8=0"),
                "riscv") == "Never");

  // As in herd7, no model lets one read take half of one write.
  const std::string half = onX({{"STR X2,[X1]"}, {"LDR X3,[X1]", "LDRB W4,[X1]"}}, "exists 1:X3=0x01010101");
  CHECK(observe(half, "\"anything goes\"") == "Never");
  CHECK(observe(half, "\"anything goes\"", {{}, {"WholeReads"}}) == "Sometimes");
}

TEST_CASE("sizes are found to be mixed where a read decides the address") {
  const engine::Outcome outcome = outcomeOf(onX({{"STR X2,[X1]", "LDR X5,[X6]", "LDR W3,[X5,#4]"}},
                                                "forall 0:X3=0x01010101", "int64_t *p=x; 0:X6=p;"),
                                            "armv8");
  CHECK(outcome.granule == 4);
  CHECK(engine::observationOf(outcome) == "Always");
}

TEST_CASE("splitting a test of one size changes no state") {
  for (std::uint64_t seed = 0; seed < rounds(40); ++seed) {
    Random random(seed);
    std::vector<std::vector<std::string>> threads(2);
    for (std::size_t i = 0; i < 4; ++i)
      threads[i % 2].push_back(random.word({"STR X2,[X1]", "LDR X3,[X1]", "STLR X2,[X5]", "LDAR X4,[X5]",
                                            "SWP X2,X3,[X5]", "STR X3,[X5]", "LDADD X2,X4,[X1]"}));
    const std::string test =
        onX(threads, "locations [0:X3; 0:X4; 1:X3; 1:X4; x; y]", "uint64_t y; 0:X5=y; 1:X5=y;");
    CAPTURE(test);
    const engine::Outcome split = outcomeOf(test, "armv8", {{"mixed"}, {}});
    CHECK(split.granule == 4);
    CHECK(split.states == outcomeOf(test, "armv8").states);
  }
}

TEST_CASE("a mixed-size test that cannot run says why") {
  CHECK_CONTAINS(errorOf([] { outcomeOf(onX({{"LDRH W3,[X1,#1]"}}, ""), "armv8"); }),
                 "not supported: misaligned");
  CHECK_CONTAINS(
      errorOf([] {
        outcomeOf(litmusText("AArch64", "uint8_t x; 0:X1=x", {{"LDRB W3,[X1]", "LDR W3,[X1]"}}, ""), "armv8");
      }),
      "past the end of x");
  CHECK_CONTAINS(errorOf([] {
                   outcomeOf(litmusText("PPC", "0:r2=x", {{"stb r3,0(r2)", "lwz r3,0(r2)"}}, ""), "power");
                 }),
                 "not supported: mixed-size");
}

} // namespace txcat::testing
