// Elaborates the models that a mapping names. A library's calls are events of the source execution, which its
// memory model knows nothing of. So that model is run with a `po` that skips them, and the library's own
// axioms follow with the whole `po`. Checking a library as a mapping is from Chong, Sorensen and Wickerson,
// PLDI 2018, section 4.3.
#include "mapping/models.hpp"

#include "cat/diagnostics.hpp"
#include "cat/memalloy.hpp"
#include "cat/parse.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::mapping {
namespace {

using cat::syntax::File;

CatText ours(const std::string& text) { return {"", makeSource("<txcat>/calls", text), {}}; }

/// A name is looked for beside the mapping first, as an include is.
cat::FilePtr fileOf(cat::Library& library, const CatText& text) {
  if (text.inlined) return std::make_shared<const File>(cat::parse(text.inlined));
  if (!text.position.source) return library.model(text.name);
  return cat::wholeModel(
      library.include(text.name.ends_with(".cat") ? text.name : text.name + ".cat", text.position));
}

CatText callDeclaration(const Mapping& mapping) {
  return ours(mapping.callNames.empty() ? "" : "enum Calls = '" + join(mapping.callNames, " || '"));
}

std::vector<CatText> withLibrary(const Mapping& mapping, const CatText& model) {
  std::vector<CatText> parts{model};
  if (!mapping.callNames.empty())
    parts = {callDeclaration(mapping),
             ours(fmt::format("let po-with-calls = po\nlet po = [~({0})]; po; [~({0})]",
                              join(mapping.callNames, " | "))),
             model, ours("let po = po | po-with-calls")};
  parts.insert(parts.end(), mapping.axioms.begin(), mapping.axioms.end());
  return parts;
}

std::vector<CatText> sourceParts(const Mapping& mapping) {
  return withLibrary(mapping, mapping.source.model);
}

/// Rules replace the calls by code, but a transformation keeps them.
std::vector<CatText> targetParts(const Mapping& mapping) {
  if (mapping.isTransformation()) return withLibrary(mapping, mapping.target.model);
  return {mapping.target.model};
}

/// One model from the parts' instructions, with the title of `titled`.
cat::Model joined(cat::Library& library, const std::vector<CatText>& parts, const CatText& titled,
                  Architecture architecture, const cat::ModelOptions& options) {
  File whole = *fileOf(library, titled);
  whole.instructions.clear();
  const auto append = [&](const cat::FilePtr& file) {
    whole.instructions.insert(whole.instructions.end(), file->instructions.begin(), file->instructions.end());
    cat::inheritDialect(whole, *file);
  };
  for (const CatText& part : parts) {
    if (!part.bell.empty()) append(library.bell(part.bell));
    append(fileOf(library, part));
  }
  return cat::onBehalfOf(titled.position, "used", [&] {
    cat::Model model =
        cat::elaborate(library, std::make_shared<const File>(std::move(whole)), architecture, options);
    cat::requireSearchable(model);
    return model;
  });
}

std::vector<CatText> assumptionParts(const Mapping& mapping) {
  std::vector<CatText> parts{callDeclaration(mapping)};
  parts.insert(parts.end(), mapping.assumptions.begin(), mapping.assumptions.end());
  return parts;
}

cat::ModelOptions withVariants(cat::ModelOptions options, const Mapping& mapping) {
  options.variants.insert(options.variants.end(), mapping.variants.begin(), mapping.variants.end());
  return options;
}

std::string textOf(cat::Library& library, const std::string& title, const std::vector<CatText>& parts) {
  std::string text = fmt::format("\"{}\"\n", title);
  for (const CatText& part : parts) {
    const cat::FilePtr file = fileOf(library, part);
    const Source& source = *file->source;
    if (!part.bell.empty())
      text += fmt::format("include \"{}\"\n", canonicalPath(library.bell(part.bell)->source->name));
    if (part.inlined)
      text += trim(source.text);
    else if (source.name != shownName("-"))
      text += fmt::format("include \"{}\"",
                          cat::isShipped(source) ? stemOf(source.name, "") : canonicalPath(source.name));
    else if (!file->instructions.empty())
      text += source.text.substr(file->instructions[0].position.offset);
    text += '\n';
  }
  return text;
}

} // namespace

Models::Models(cat::Library& library, const Mapping& mapping, cat::ModelOptions given)
    : options(withVariants(std::move(given), mapping)),
      base(joined(library, {callDeclaration(mapping), mapping.source.model}, mapping.source.model,
                  mapping.source.architecture, options)),
      source(
          joined(library, sourceParts(mapping), mapping.source.model, mapping.source.architecture, options)),
      target(
          joined(library, targetParts(mapping), mapping.target.model, mapping.target.architecture, options)),
      assumptions(joined(library, assumptionParts(mapping), ours(""), mapping.source.architecture, options)) {
}

std::string sourceModelText(cat::Library& library, const Mapping& mapping) {
  return textOf(library, "The source model", sourceParts(mapping));
}

std::string targetModelText(cat::Library& library, const Mapping& mapping) {
  return textOf(library, "The target model", targetParts(mapping));
}

} // namespace txcat::mapping
