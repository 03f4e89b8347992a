#pragma once

#include "c/compiler.hpp"
#include "litmus/test_builder.hpp"

/// The shared objects of a C test. Each scalar of an array or a struct is a location, such as `t[1]` or
/// `p.next`.
namespace txcat::litmus {

/// The object that a thread's parameter points to, which has the parameter's name.
[[nodiscard]] c::Value sharedParameter(TestBuilder& builder, const c::Declarator& parameter,
                                       const c::Type& type);
/// A variable of the top level.
[[nodiscard]] c::Place sharedVariable(TestBuilder& builder, const c::Declarator& declarator,
                                      const c::Type& type, const std::vector<c::InitialValue>& values);
/// The initial state is read before the macros and enums, so it has taken their names for addresses.
void resolveInitialConstants(TestBuilder& builder, const std::set<std::string>& parameters);
/// Rejects a value in the initial state for a member that no struct has.
void checkMembersExist(const TestBuilder& builder);

} // namespace txcat::litmus
