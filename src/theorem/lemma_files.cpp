#include "theorem/lemma_files.hpp"

#include "support/error.hpp"

namespace txcat::theorem {
namespace {

void add(Theorem& theorem, cat::Library& library, const cat::FilePtr& file, bool isAboutTarget,
         const cat::ModelOptions& options) {
  const Architecture architecture = (isAboutTarget ? theorem.target : theorem.source)->architecture;
  LemmaFile lemmas{cat::elaborate(library, file, architecture, options), file->source, isAboutTarget};
  cat::requireSearchable(lemmas.model);
  if (lemmas.model.catdep) throw InputError(*lemmas.model.catdep, "a lemma cannot be about register events");
  for (const cat::Axiom& axiom : lemmas.model.axioms) {
    const bool isLemma = axiom.role == cat::Role::Required && !axiom.negated;
    if (axiom.position.source == lemmas.text && !isLemma && !isAssumption(axiom, lemmas))
      throw InputError(
          axiom.position,
          "a lemma is an 'acyclic', 'irreflexive' or 'empty' check, and an assumption is written as "
          "in 'flag ~empty r as AssumingSomething'");
  }
  theorem.lemmas.push_back(std::move(lemmas));
}

} // namespace

void addLemmas(Theorem& theorem, cat::Library& library, const std::string& path, bool isAboutTarget,
               const cat::ModelOptions& options) {
  add(theorem, library, library.model(path), isAboutTarget, options);
}

void addShippedLemmas(Theorem& theorem, cat::Library& library, const std::string& name,
                      const cat::ModelOptions& options) {
  for (const bool isAboutTarget : {true, false})
    if (const cat::FilePtr file =
            library.shipped("lemmas/" + name + (isAboutTarget ? ".target.cat" : ".cat")))
      add(theorem, library, file, isAboutTarget, options);
}

} // namespace txcat::theorem
