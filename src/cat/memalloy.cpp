// Memalloy's files look like herd7's, but some words that both have mean different things. Its W has no
// initial writes, for example, and its ACQ includes the SC reads. So a file that elaborates without error in
// herd7's dialect may still be Memalloy's, and the words of the file and its includes have to decide. This
// file reads them, without evaluating anything.
#include "cat/memalloy.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

namespace txcat::cat {
namespace {

bool hasMemalloysTitle(const syntax::File& file) {
  return file.title == file.firstWord && contains(wordsOf("BASIC HW C X86 PPC ARM7 ARM8"), file.title);
}

class TraitReader {
public:
  explicit TraitReader(Library& library) : library_(library) {}

  void read(const FilePtr& file) {
    if (contains(files_, file)) return;
    files_.push_back(file);
    traits.hasTitle = traits.hasTitle || hasMemalloysTitle(*file);
    traits.withSc = traits.withSc || file->withSc;
    if (file->withSc) known_.emplace_back("s");
    for (const syntax::Instruction& instruction : file->instructions) read(instruction);
  }

  MemalloyTraits traits;

private:
  void read(const syntax::Instruction& instruction) {
    if (const auto* bindings = std::get_if<syntax::Bindings>(&instruction.form))
      read(*bindings);
    else if (const auto* check = std::get_if<syntax::Check>(&instruction.form))
      read(*check->subject);
    else if (const auto* include = std::get_if<syntax::Include>(&instruction.form))
      readIncluded(include->file, instruction.position);
    else if (!std::holds_alternative<syntax::Show>(instruction.form))
      traits.hasOtherWords = true;
  }

  void readIncluded(const std::string& name, const Position& position) {
    FilePtr file;
    try {
      file = library_.include(name, position);
    } catch (const InputError&) {
      file = nullptr; // Elaboration reports it, with the chain of includes.
    }
    if (file && !isShipped(*file->source))
      read(file);
    else
      traits.hasOtherWords = true;
  }

  void read(const syntax::Bindings& bindings) {
    for (const syntax::Binding& binding : bindings.items)
      if (bindings.recursive) declare(binding.pattern);
    for (const syntax::Binding& binding : bindings.items) read(*binding.value);
    for (const syntax::Binding& binding : bindings.items) declare(binding.pattern);
  }

  void read(const syntax::Expression& expression) {
    if (const auto* name = std::get_if<syntax::Name>(&expression.form)) {
      traits.usesAtom = traits.usesAtom || name->text == "atom";
      traits.hasOtherWords = traits.hasOtherWords || !contains(known_, name->text);
    } else if (const auto* operation = std::get_if<syntax::Operation>(&expression.form)) {
      for (const syntax::ExpressionPtr& operand : operation->operands) read(*operand);
    } else if (const auto* application = std::get_if<syntax::Application>(&expression.form)) {
      read(*application->function);
      read(*application->argument);
    } else if (const auto* function = std::get_if<syntax::Function>(&expression.form)) {
      const std::size_t outside = known_.size();
      declare(function->parameters);
      read(*function->body);
      known_.resize(outside);
    } else {
      traits.hasOtherWords = true;
    }
  }

  void declare(const syntax::Pattern& names) { known_.insert(known_.end(), names.begin(), names.end()); }

  Library& library_;
  std::vector<FilePtr> files_;
  // Memalloy has IW too. It is empty there, so a file that speaks of it is more likely herd7's.
  std::vector<std::string> known_ =
      split("EV R W F A NAL ACQ REL SC SCACQ SCREL MFENCE SYNC LWSYNC ISYNC DMB DMBST DMBLD ISB sb sloc sthd "
            "atom ad cd dd rf co fr mfence sync lwsync isync dmb dmbst dmbld isb domain range",
            ' ');
};

} // namespace

MemalloyTraits memalloyTraitsOf(Library& library, const FilePtr& file) {
  TraitReader reader(library);
  reader.read(file);
  return reader.traits;
}

void inheritDialect(syntax::File& whole, const syntax::File& part) {
  whole.withSc = whole.withSc || part.withSc;
  if (hasMemalloysTitle(part) && whole.firstWord.empty()) whole.title = whole.firstWord = part.title;
}

} // namespace txcat::cat
