#pragma once

#include "arch/arm/operands.hpp"

/// The meanings that the table in instructions.cpp refers to.
namespace txcat::arch::arm {

[[nodiscard]] const InstructionTable& instructions();

// memory.cpp
void load(Assembler& as);
void loadExclusive(Assembler& as);
void store(Assembler& as);
void storeExclusive(Assembler& as);

// arithmetic.cpp
void binary(Assembler& as);
/// Sets the flags as the instruction `operation` does with an S, and discards its result.
[[nodiscard]] Meaning compareBy(std::string_view operation);
void move(Assembler& as);
void shift(Assembler& as);
void moveHalf(Assembler& as);
void extendPart(Assembler& as);
void countOrReverse(Assembler& as);
void bitField(Assembler& as);
void multiplyAndAdd(Assembler& as);
void multiplyLong(Assembler& as);

} // namespace txcat::arch::arm
