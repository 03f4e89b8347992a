#pragma once

#include "program/program.hpp"

#include <functional>
#include <string_view>

namespace txcat::program {

/// Writes one thread's code. Until `finish`, the target of a jump is a label.
class ThreadBuilder {
public:
  using Label = int;
  using Body = std::function<void()>;

  ThreadBuilder() = default;
  /// Starts with the registers of `original`, and a label for each of its instructions and for its end, so
  /// that its code can be emitted again with changes.
  explicit ThreadBuilder(const Thread& original)
      : thread_{original.registers, {}}, places_(original.code.size() + 1, -1) {}

  /// Starts a machine instruction.
  void beginInstruction(std::size_t offset);
  void emit(Action action);
  /// How many actions have been emitted.
  [[nodiscard]] std::size_t size() const { return thread_.code.size(); }
  /// Takes back the actions from this one on. No other may jump to a label among them.
  void discardFrom(std::size_t first);
  [[nodiscard]] bool mayFaultFrom(std::size_t first) const;

  [[nodiscard]] std::optional<Register> find(std::string_view name) const;
  /// Creates the register if need be.
  Register named(std::string_view name);
  [[nodiscard]] Register temporary();
  [[nodiscard]] RegisterInfo& info(Register index) {
    return thread_.registers[static_cast<std::size_t>(index)];
  }
  [[nodiscard]] const std::vector<RegisterInfo>& registers() const { return thread_.registers; }

  void assign(Register target, const Expr& value) { emit(Assign{target, value}); }
  /// The value as it is now, whatever is assigned later.
  [[nodiscard]] Expr save(const Expr& value);
  [[nodiscard]] Expr load(const Access& access, bool reserves = false);
  /// Returns the value read. `newValue` is given that value.
  Expr update(const Access& access, Labels writeLabels, const std::function<Expr(const Expr&)>& newValue);
  /// A store that may always fail. `onSuccess` is given a value that depends on the write.
  void storeConditional(const Access& access, const Expr& value,
                        const std::function<void(const Expr&)>& onSuccess, const Body& onFailure);

  [[nodiscard]] Label newLabel();
  void place(Label label);
  [[nodiscard]] bool isPlaced(Label label) const { return places_[static_cast<std::size_t>(label)] >= 0; }
  void jump(Label label) { emit(Branch{1, label}); }
  /// Makes all later events depend on `condition` by control.
  void dependOn(const Expr& condition);
  /// Neither of these adds a control dependency.
  void ifElse(const Expr& condition, const Body& whenTrue, const Body& whenFalse = {});
  void either(const Body& first, const Body& second);

  /// Every label must have been placed.
  [[nodiscard]] Thread finish();

private:
  void twoWays(Label secondWay, const Body& first, const Body& second);

  Thread thread_;
  std::vector<int> places_;
  std::size_t offset_ = 0;
  bool continues_ = false;
};

} // namespace txcat::program
