#pragma once

#include "ir/llvm/api.hpp"
#include "program/module.hpp"

#include <map>
#include <optional>

namespace txcat::ir {

/// Turns LLVM's debugging information into the sites and the shapes of a module.
class DebugInfo {
public:
  DebugInfo(LLVMModuleRef source, program::Module& module);

  /// Nothing if the instruction has no place in the source. Code from a system header counts as its `caller`.
  [[nodiscard]] std::optional<std::uint32_t> siteOf(Value instruction, std::uint32_t caller);
  /// Where the function is defined.
  [[nodiscard]] std::uint32_t siteOfFunction(Value function, std::uint32_t caller);
  /// The caller's site, as it is during a call of this function of the library.
  [[nodiscard]] std::uint32_t siteInLibrary(Value function, std::uint32_t caller);
  [[nodiscard]] Position positionOfGlobal(Value global);

  /// The name and the shape of a global variable.
  [[nodiscard]] program::Variable describeGlobal(Value global);
  /// The same of an `alloca`. Its name is empty if it is no variable of the source.
  [[nodiscard]] program::Variable describeLocal(Value allocation);
  /// The shape of what a call that allocates is used to point to.
  [[nodiscard]] int shapeOfBlock(Value call);

private:
  struct File {
    SourcePtr source; ///< Null if it cannot be read.
    std::string name;
    std::vector<std::size_t> lineStarts;
    bool isSystem = false;

    [[nodiscard]] Position at(unsigned line, unsigned column) const;
  };

  const File& fileOf(LLVMMetadataRef scope);
  std::uint32_t addSite(const Position& position, Value function, std::uint32_t caller);
  [[nodiscard]] std::vector<LLVMMetadataRef> operandsOf(LLVMMetadataRef node) const;
  [[nodiscard]] LLVMMetadataRef operandAt(LLVMMetadataRef node, std::size_t index) const;
  [[nodiscard]] std::string stringAt(LLVMMetadataRef node, std::size_t index) const;
  [[nodiscard]] LLVMMetadataRef variableOf(Value storage) const;
  [[nodiscard]] LLVMMetadataRef withoutAliases(LLVMMetadataRef type) const;
  int shapeOf(LLVMMetadataRef type);
  int shapeOfComposite(LLVMMetadataRef type);
  int addShape(program::Shape shape);

  LLVMContextRef context_;
  program::Module& module_;
  std::map<LLVMMetadataRef, File> files_;
  std::map<std::pair<const void*, std::uint32_t>, std::uint32_t> sites_;
  std::map<LLVMMetadataRef, int> shapes_;
  std::map<Value, LLVMMetadataRef> locals_;
};

} // namespace txcat::ir
