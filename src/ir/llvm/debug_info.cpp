#include "ir/llvm/debug_info.hpp"

#include "support/files.hpp"

#include <llvm-c/DebugInfo.h>

namespace txcat::ir {
namespace {

// The C interface has no getters for these, so they are read by their places among a node's operands.
constexpr std::size_t kVariableName = 1, kVariableType = 3, kScopeName = 2, kBaseType = 3, kElements = 4;
constexpr std::size_t kFunctionType = 4, kSignature = 3;

bool isOfKind(LLVMMetadataRef node, LLVMMetadataKind kind) {
  return node != nullptr && LLVM(GetMetadataKind)(node) == kind;
}

bool isType(LLVMMetadataRef node) {
  return isOfKind(node, LLVMDIBasicTypeMetadataKind) || isOfKind(node, LLVMDIDerivedTypeMetadataKind) ||
         isOfKind(node, LLVMDICompositeTypeMetadataKind);
}

program::Word bytesOf(LLVMMetadataRef type) {
  return static_cast<program::Word>(LLVM(DITypeGetSizeInBits)(type) / 8);
}

Value functionOf(Value instruction) {
  return LLVM(GetBasicBlockParent)(LLVM(GetInstructionParent)(instruction));
}

} // namespace

DebugInfo::DebugInfo(LLVMModuleRef source, program::Module& module)
    : context_(LLVM(GetModuleContext)(source)), module_(module) {
  Value declare = LLVM(GetNamedFunction)(source, "llvm.dbg.declare");
  if (declare == nullptr) return;
  for (Value call : usersOf(declare)) {
    Value storage = nullptr;
    if (!isCall(call) || LLVM(GetMDNodeNumOperands)(operandOf(call, 0)) != 1) continue;
    LLVM(GetMDNodeOperands)(operandOf(call, 0), &storage);
    locals_[storage] = LLVM(ValueAsMetadata)(operandOf(call, 1));
  }
}

const DebugInfo::File& DebugInfo::fileOf(LLVMMetadataRef scope) {
  LLVMMetadataRef node = LLVM(DIScopeGetFile)(scope);
  const auto [entry, isNew] = files_.try_emplace(node);
  File& file = entry->second;
  if (!isNew || node == nullptr) return file;
  file.name = stringAt(node, 0);
  const std::string path = file.name.starts_with('/') ? file.name : stringAt(node, 1) + "/" + file.name;
  const std::string canonical = canonicalPath(path);
  file.isSystem = canonical.starts_with("/usr/include/") || canonical.starts_with("/usr/lib/");
  if (file.isSystem || !isFile(path)) return file;
  // Clang names a file from the longest folder that it shares with the current one.
  if (!isFile(file.name) || canonicalPath(file.name) != canonical) file.name = path;
  if (file.name.starts_with("./")) file.name.erase(0, 2);
  file.source = makeSource(file.name, readFile(path));
  file.lineStarts.push_back(0);
  for (std::size_t at = 0; at < file.source->text.size(); ++at)
    if (file.source->text[at] == '\n') file.lineStarts.push_back(at + 1);
  return file;
}

Position DebugInfo::File::at(unsigned line, unsigned column) const {
  constexpr unsigned kMaxMissingLine = 100'000;
  if (line == 0) return {};
  if (line <= lineStarts.size()) {
    const std::size_t start = lineStarts[line - 1];
    const std::size_t end = std::min(source->text.find('\n', start), source->text.size());
    return {source, std::min(start + std::max(column, 1U) - 1, end)};
  }
  if (line > kMaxMissingLine) return {};
  // Empty lines stand in for a source that has gone, so that the line can still be named.
  return {std::make_shared<Source>(Source{name, std::string(line - 1, '\n')}), line - 1};
}

Position DebugInfo::positionOfGlobal(Value global) {
  LLVMMetadataRef variable = variableOf(global);
  LLVMMetadataRef file = variable != nullptr ? LLVM(DIVariableGetFile)(variable) : nullptr;
  return file != nullptr ? fileOf(file).at(LLVM(DIVariableGetLine)(variable), 1) : Position{};
}

std::uint32_t DebugInfo::addSite(const Position& position, Value function, std::uint32_t caller) {
  LLVMMetadataRef subprogram = LLVM(GetSubprogram)(function);
  const std::string name = subprogram != nullptr ? stringAt(subprogram, kScopeName) : "";
  module_.sites.push_back({position, name.empty() ? demangled(nameOf(function)) : name,
                           caller == 0 ? -1 : static_cast<int>(caller)});
  return static_cast<std::uint32_t>(module_.sites.size() - 1);
}

std::optional<std::uint32_t> DebugInfo::siteOf(Value instruction, std::uint32_t caller) {
  LLVMMetadataRef location = LLVM(InstructionGetDebugLoc)(instruction);
  if (location == nullptr || LLVM(DILocationGetLine)(location) == 0) return std::nullopt;
  while (location != nullptr && fileOf(LLVM(DILocationGetScope)(location)).isSystem)
    location = LLVM(DILocationGetInlinedAt)(location);
  if (location == nullptr) return caller;
  const auto [entry, isNew] = sites_.try_emplace({location, caller});
  if (isNew)
    entry->second = addSite(fileOf(LLVM(DILocationGetScope)(location))
                                .at(LLVM(DILocationGetLine)(location), LLVM(DILocationGetColumn)(location)),
                            functionOf(instruction), caller);
  return entry->second;
}

std::uint32_t DebugInfo::siteOfFunction(Value function, std::uint32_t caller) {
  LLVMMetadataRef subprogram = LLVM(GetSubprogram)(function);
  if (subprogram == nullptr)
    return module_.sites[caller].position.source ? caller : addSite({}, function, caller);
  const File& file = fileOf(subprogram);
  return file.isSystem ? caller
                       : addSite(file.at(LLVM(DISubprogramGetLine)(subprogram), 1), function, caller);
}

std::uint32_t DebugInfo::siteInLibrary(Value function, std::uint32_t caller) {
  if (!module_.sites[caller].library.empty()) return caller;
  const auto [entry, isNew] = sites_.try_emplace({function, caller}, module_.sites.size());
  if (isNew) {
    program::Site site = module_.sites[caller];
    site.library = demangled(nameOf(function));
    site.library.erase(std::min(site.library.find('('), site.library.size()));
    module_.sites.push_back(std::move(site));
  }
  return entry->second;
}

std::vector<LLVMMetadataRef> DebugInfo::operandsOf(LLVMMetadataRef node) const {
  if (node == nullptr || isOfKind(node, LLVMMDStringMetadataKind)) return {};
  Value wrapped = LLVM(MetadataAsValue)(context_, node);
  std::vector<Value> values(LLVM(GetMDNodeNumOperands)(wrapped));
  LLVM(GetMDNodeOperands)(wrapped, values.data());
  std::vector<LLVMMetadataRef> operands;
  operands.reserve(values.size());
  for (Value value : values) operands.push_back(value != nullptr ? LLVM(ValueAsMetadata)(value) : nullptr);
  return operands;
}

LLVMMetadataRef DebugInfo::operandAt(LLVMMetadataRef node, std::size_t index) const {
  const std::vector<LLVMMetadataRef> operands = operandsOf(node);
  return index < operands.size() ? operands[index] : nullptr;
}

std::string DebugInfo::stringAt(LLVMMetadataRef node, std::size_t index) const {
  LLVMMetadataRef string = operandAt(node, index);
  if (!isOfKind(string, LLVMMDStringMetadataKind)) return "";
  unsigned length = 0;
  const char* text = LLVM(GetMDString)(LLVM(MetadataAsValue)(context_, string), &length);
  return {text, length};
}

LLVMMetadataRef DebugInfo::variableOf(Value storage) const {
  if (const auto found = locals_.find(storage); found != locals_.end()) return found->second;
  if (kindOf(storage) != LLVMGlobalVariableValueKind) return nullptr;
  std::size_t count = 0;
  LLVMValueMetadataEntry* entries = LLVM(GlobalCopyAllMetadata)(storage, &count);
  LLVMMetadataRef variable = nullptr;
  for (unsigned index = 0; index < count; ++index)
    if (LLVMMetadataRef node = LLVM(ValueMetadataEntriesGetMetadata)(entries, index);
        isOfKind(node, LLVMDIGlobalVariableExpressionMetadataKind))
      variable = LLVM(DIGlobalVariableExpressionGetVariable)(node);
  LLVM(DisposeValueMetadataEntries)(entries);
  return variable;
}

program::Variable DebugInfo::describeGlobal(Value global) {
  program::Variable variable = describeLocal(global);
  if (variable.name.empty()) variable.name = demangled(nameOf(global));
  return variable;
}

program::Variable DebugInfo::describeLocal(Value allocation) {
  LLVMMetadataRef variable = variableOf(allocation);
  return {stringAt(variable, kVariableName), shapeOf(operandAt(variable, kVariableType))};
}

int DebugInfo::shapeOfBlock(Value call) {
  constexpr std::string_view kKind = "heapallocsite";
  if (Value type = LLVM(GetMetadata)(call, LLVM(GetMDKindIDInContext)(context_, kKind.data(), kKind.size())))
    return shapeOf(LLVM(ValueAsMetadata)(type));
  Value user = onlyUserOf(call);
  if (user != nullptr && opcodeOf(user) == LLVMBitCast) user = onlyUserOf(user);
  if (user == nullptr) return 0;
  LLVMMetadataRef pointer = nullptr;
  if (opcodeOf(user) == LLVMStore) pointer = operandAt(variableOf(operandOf(user, 1)), kVariableType);
  if (opcodeOf(user) == LLVMRet)
    pointer =
        operandAt(operandAt(operandAt(LLVM(GetSubprogram)(functionOf(user)), kFunctionType), kSignature), 0);
  pointer = withoutAliases(pointer);
  return isOfKind(pointer, LLVMDIDerivedTypeMetadataKind) ? shapeOf(operandAt(pointer, kBaseType)) : 0;
}

/// A typedef or a qualifier has no size of its own, and a pointer has.
LLVMMetadataRef DebugInfo::withoutAliases(LLVMMetadataRef type) const {
  constexpr int kMostAliases = 100;
  for (int i = 0; i < kMostAliases && isOfKind(type, LLVMDIDerivedTypeMetadataKind) && bytesOf(type) == 0;
       ++i)
    type = operandAt(type, kBaseType);
  return type;
}

int DebugInfo::addShape(program::Shape shape) {
  module_.shapes.push_back(std::move(shape));
  return static_cast<int>(module_.shapes.size() - 1);
}

int DebugInfo::shapeOf(LLVMMetadataRef type) {
  using Kind = program::Shape::Kind;
  type = withoutAliases(type);
  if (!isType(type)) return 0;
  const auto [entry, isNew] = shapes_.try_emplace(type, 0);
  if (!isNew) return entry->second;
  if (isOfKind(type, LLVMDICompositeTypeMetadataKind)) return entry->second = shapeOfComposite(type);
  const Kind kind = isOfKind(type, LLVMDIDerivedTypeMetadataKind)                      ? Kind::Pointer
                    : stringAt(type, kScopeName).find("unsigned") != std::string::npos ? Kind::Unsigned
                                                                                       : Kind::Signed;
  return entry->second = addShape({kind, bytesOf(type)});
}

int DebugInfo::shapeOfComposite(LLVMMetadataRef type) {
  using Kind = program::Shape::Kind;
  const std::vector<LLVMMetadataRef> elements = operandsOf(operandAt(type, kElements));
  if (LLVMMetadataRef base = operandAt(type, kBaseType)) {
    // An enumeration, or an array with a subrange for each dimension.
    int shape = shapeOf(base);
    for (auto range = elements.rbegin(); range != elements.rend(); ++range) {
      if (!isOfKind(*range, LLVMDISubrangeMetadataKind)) continue;
      Value count = nullptr;
      if (isOfKind(operandAt(*range, 0), LLVMConstantAsMetadataMetadataKind))
        LLVM(GetMDNodeOperands)(LLVM(MetadataAsValue)(context_, operandAt(*range, 0)), &count);
      const program::Word length = count != nullptr ? std::max(LLVM(ConstIntGetSExtValue)(count), 0LL) : 0;
      shape = addShape({Kind::Array, length * module_.shapes[static_cast<std::size_t>(shape)].bytes, shape});
    }
    return shape;
  }
  program::Shape record{Kind::Record, bytesOf(type)};
  for (LLVMMetadataRef member : elements) {
    if (!isOfKind(member, LLVMDIDerivedTypeMetadataKind) ||
        (LLVM(DITypeGetFlags)(member) & (LLVMDIFlagStaticMember | LLVMDIFlagBitField)) != 0)
      continue;
    std::string name = stringAt(member, kScopeName);
    if (name.starts_with("_M_") || name.starts_with("__") || name == "_Value") name.clear();
    record.fields.push_back({name, static_cast<program::Word>(LLVM(DITypeGetOffsetInBits)(member) / 8),
                             shapeOf(operandAt(member, kBaseType))});
  }
  return addShape(std::move(record));
}

} // namespace txcat::ir
