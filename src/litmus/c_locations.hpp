#pragma once

#include "c/compiler.hpp"
#include "litmus/draft.hpp"

/// The shared objects of a C test. Each scalar of an array or a struct is a location, such as `t[1]` or
/// `p.next`.
namespace txcat::litmus {

/// The object that a thread's parameter points to, which has the parameter's name.
[[nodiscard]] c::Value sharedParameter(Draft& draft, const c::Declarator& parameter, const c::Type& type);
/// A variable of the top level.
[[nodiscard]] c::Place sharedVariable(Draft& draft, const c::Declarator& declarator, const c::Type& type,
                                      const std::vector<c::InitialValue>& values);
/// The initial state is read before the macros and enums, so it has taken their names for addresses.
void resolveInitialConstants(Draft& draft, const std::set<std::string>& parameters);
/// Rejects a value in the initial state for a member that no struct has.
void checkMembersExist(const Draft& draft);

} // namespace txcat::litmus
