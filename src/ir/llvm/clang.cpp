#include "ir/llvm/clang.hpp"

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <array>
#include <fmt/core.h>
#include <fstream>
#include <llvm-c/Analysis.h>
#include <llvm-c/BitReader.h>
#include <llvm-c/Linker.h>
#include <llvm-c/Target.h>

namespace txcat::ir {
namespace {

constexpr std::array<std::string_view, 6> kCppSuffixes{".cpp", ".cc", ".cxx", ".c++", ".C", ".ii"};
constexpr std::array<std::string_view, 4> kOtherSuffixes{".c", ".i", ".ll", ".bc"};

template <class Suffixes> bool hasSuffix(std::string_view path, const Suffixes& suffixes) {
  return std::any_of(suffixes.begin(), suffixes.end(),
                     [&](std::string_view end) { return path.ends_with(end); });
}

void keepError(LLVMDiagnosticInfoRef diagnostic, void* text) {
  if (LLVM(GetDiagInfoSeverity)(diagnostic) != LLVMDSError) return;
  char* description = LLVM(GetDiagInfoDescription)(diagnostic);
  *static_cast<std::string*>(text) = description;
  LLVM(DisposeMessage)(description);
}

/// Faster than writeFileWhole, which waits for the disk.
void writeScratchFile(const std::string& path, const std::string& text) {
  if (!(std::ofstream(path, std::ios::binary) << text << std::flush))
    throw InputError(fmt::format("cannot write '{}'; TMPDIR may name another folder", path));
}

ProcessResult runClang(const std::vector<std::string>& command, const Deadline& deadline) {
  try {
    return runProcess(command, deadline);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}; on Debian, install the package {}", error.what(), command[0]));
  }
}

void verify(LLVMModuleRef module, const std::string& file) {
  char* message = nullptr;
  const bool isBroken = LLVM(VerifyModule)(module, LLVMReturnStatusAction, &message) != 0;
  const std::string cause(trim(message));
  LLVM(DisposeMessage)(message);
  if (isBroken) throw InputError(fmt::format("'{}' is not valid LLVM IR: {}", file, cause));
}

} // namespace

bool isProgramFile(const std::string& path) {
  return hasSuffix(path, kCppSuffixes) || hasSuffix(path, kOtherSuffixes);
}

LinkedProgram::LinkedProgram(const CompileOptions& options)
    : options_(options), context_(LLVM(ContextCreate)(), LLVM(ContextDispose)) {
  LLVM(ContextSetDiagnosticHandler)(context_.get(), keepError, &llvmError_);
  for (const Source& file : options.shipped) writeScratchFile(folder_.path() + "/" + file.name, file.text);

  // _GLIBCXX_TSAN keeps std::shared_ptr from reading its two counters as one word.
  std::vector<std::string> common{"-g", "-D__TXCAT__", "-D_GLIBCXX_TSAN=1", "-isystem", folder_.path()};
  writeScratchFile(folder_.path() + "/headers", "");
  common.insert(common.end(), {"-Xclang", "-header-include-file", "-Xclang", folder_.path() + "/headers"});
  for (std::size_t i = 0; i < options.replaced.size(); ++i) {
    const std::string copy = fmt::format("{}/replaced{}", folder_.path(), i);
    writeScratchFile(copy, options.replaced[i].text);
    common.insert(common.end(), {"-Xclang", "-remap-file", "-Xclang", options.replaced[i].name + ";" + copy});
  }
  for (const std::string& file : options.files) {
    if (!isProgramFile(file))
      throw InputError(
          fmt::format("cannot tell what '{}' holds; name it .c, .cpp, .ll, .bc or .litmus", file));
    std::vector<std::string> flags = common;
    // Clang does not read UTF-16.
    if (const std::string bytes = readFile(file);
        !file.ends_with(".bc") && bytes.substr(0, 4).find('\0') != std::string::npos) {
      const std::string copy = folder_.path() + "/decoded";
      writeScratchFile(copy, makeSource(file, bytes)->text);
      flags.insert(flags.end(), {"-Xclang", "-remap-file", "-Xclang", fmt::format("{};{}", file, copy)});
    }
    if (hasSuffix(file, kCppSuffixes)) flags.emplace_back("-std=gnu++17");
    flags.insert(flags.end(), options.clangFlags.begin(), options.clangFlags.end());
    add(file, flags);
  }
}

std::vector<std::string> LinkedProgram::headers() const {
  return split(readFile(folder_.path() + "/headers"), '\n');
}

void LinkedProgram::linkRuntime() { add(folder_.path() + "/runtime.c", {"-w", "-fno-builtin"}); }

void LinkedProgram::add(const std::string& file, const std::vector<std::string>& flags) {
  const std::string output = folder_.path() + "/out.bc";
  std::vector<std::string> command{"clang-" TXCAT_LLVM_VERSION, "-Qunused-arguments"};
  command.insert(command.end(), flags.begin(), flags.end());
  // An optimiser would hide races, since it assumes that there are none.
  command.insert(command.end(), {"-O0", "-Xclang", "-disable-llvm-passes", "-c", "-emit-llvm", "-o", output,
                                 file.starts_with('-') || file.starts_with('@') ? "./" + file : file});
  writeScratchFile(output, "");
  const ProcessResult result = runClang(command, options_.deadline);
  if (!result.succeeded)
    throw InputError(fmt::format("Clang cannot compile '{}':\n{}", file, trim(result.output)));
  warnings_ += result.output;

  const std::string bitcode = readFile(output);
  const std::unique_ptr<LLVMOpaqueMemoryBuffer, void (*)(LLVMMemoryBufferRef)> buffer(
      LLVM(CreateMemoryBufferWithMemoryRange)(bitcode.data(), bitcode.size(), "", 0),
      LLVM(DisposeMemoryBuffer));
  LLVMModuleRef module = nullptr;
  if (LLVM(ParseBitcodeInContext2)(context_.get(), buffer.get(), &module) != 0)
    throw InputError(fmt::format("Clang made no LLVM IR of '{}'; check the flags after --", file));
  if (file.ends_with(".ll") || file.ends_with(".bc")) verify(module, file);
  LLVMTargetDataRef target = LLVM(GetModuleDataLayout)(module);
  if (LLVM(PointerSize)(target) != sizeof(program::Word) || LLVM(ByteOrder)(target) != LLVMLittleEndian)
    throw InputError(fmt::format("not supported: '{}' is not for a 64-bit, little-endian processor", file));
  if (module_ == nullptr)
    module_ = module;
  else if (LLVM(LinkModules2)(module_, module) != 0)
    throw InputError(fmt::format("cannot link '{}' with the files before it: {}", file, llvmError_));
}

} // namespace txcat::ir
