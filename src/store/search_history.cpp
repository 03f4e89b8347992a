// An output folder knows its models only by their hashes, which a correction to a shipped file changes. So
// the earlier text of each corrected file is shipped too, and a search's models are loaded again from it,
// with the same variants and the same files of the user's. A folder with the hashes that this gives is of the
// same search, from before the correction; a folder with any others is of another search.
#include "store/search_history.hpp"

#include "cat/analysis.hpp"
#include "search/searched_model.hpp"
#include "support/comments.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <filesystem>

namespace txcat::store {
namespace {

/// A search's models and mapping under one revision, from the most exact view to the coarsest.
struct Fingerprints {
  std::vector<std::string> recorded;
  std::string onPrograms, onSearches;
  std::vector<cat::Model> models;

  void addModel(const cat::Model& model) {
    models.push_back(model);
    recorded.push_back(cat::fingerprintOf(model));
    onPrograms += recorded.back();
    onSearches += search::searchedFingerprintOf(model);
  }
};

/// Without comments, and without variants, whose whole effect is in the models.
std::string declarationsOf(const mapping::Mapping& mapping) {
  std::string kept;
  for (const std::string& line :
       split(blankComments(mapping.text, {.nested = true, .slashes = true, .hash = true}), '\n'))
    if (const std::string_view text = trim(line); !text.empty() && !text.starts_with("variant "))
      kept.append(text).push_back('\n');
  return kept;
}

std::vector<std::string> modelNamesOf(const SearchDescription& search) {
  std::vector<std::string> names{search.violates.name};
  for (const ModelStamp& stamp : search.satisfies) names.push_back(stamp.name);
  return names;
}

Fingerprints fingerprintsAt(std::size_t revision, const SearchDescription& search,
                            const std::vector<std::string>& includeFolders) {
  cat::Library library(includeFolders, revision);
  const cat::ModelOptions options{search.variants, search.skippedChecks, ""};
  const std::vector<std::string> names = modelNamesOf(search);
  Fingerprints found;
  if (!search.mapping) {
    for (const std::string& name : names) {
      const cat::Model model = cat::elaborate(library, library.model(name), search.architecture, options);
      cat::requireSearchable(model);
      found.addModel(model);
    }
    return found;
  }
  mapping::Mapping loaded = mapping::loadMapping(search.mapping->name, revision);
  // A name that is not the mapping's own came from --source or --target.
  const mapping::Mapping today = mapping::loadMapping(search.mapping->name);
  if (names.front() != recordedName(today.source.model)) loaded.source.model = {names.front(), nullptr, {}};
  if (names.back() != recordedName(today.target.model)) loaded.target.model = {names.back(), nullptr, {}};
  const mapping::Models models(library, loaded, options);
  found.addModel(models.source.model());
  found.addModel(models.target.model());
  found.recorded.push_back(hashOf(loaded, models));
  found.onPrograms += declarationsOf(loaded) + cat::fingerprintOf(models.assumptions);
  found.onSearches += declarationsOf(loaded) + search::searchedFingerprintOf(models.assumptions);
  return found;
}

Change changeBetween(const Fingerprints& then, const Fingerprints& today, const SearchDescription& search) {
  if (then.onPrograms == today.onPrograms) return Change::Wording;
  if (then.onSearches == today.onSearches) return Change::ProgramsOnly;
  // A correction may need more events than a suite has. The images of a mapping have no such bound.
  const auto areAlike = [&](const cat::Model& first, const cat::Model& second) {
    return search::searchedFingerprintOf(first) == search::searchedFingerprintOf(second) ||
           search::judgeAlike(first, second, search.events, search.bounds);
  };
  return !search.mapping && std::ranges::equal(then.models, today.models, areAlike) ? Change::ProgramsOnly
                                                                                    : Change::Searches;
}

/// A pipe or a terminal cannot be read a second time.
bool namesAStream(const SearchDescription& search) {
  std::vector<std::string> names = modelNamesOf(search);
  if (search.mapping) names.push_back(search.mapping->name);
  return std::any_of(names.begin(), names.end(), [](const std::string& name) {
    std::error_code ignored;
    return name == "-" || std::filesystem::is_other(name, ignored);
  });
}

} // namespace

std::string hashOf(const mapping::Mapping& mapping, const mapping::Models& models) {
  return fingerprint(mapping.text->text + cat::fingerprintOf(models.assumptions));
}

std::string recordedName(const mapping::CatText& model) { return model.inlined ? "{…}" : model.name; }

std::optional<SearchDescription> withHistory(SearchDescription named,
                                             const std::vector<std::string>& includeFolders) {
  const auto tryAt = [&](std::size_t revision) -> std::optional<Fingerprints> {
    try {
      return fingerprintsAt(revision, named, includeFolders);
    } catch (const InputError&) {
      return std::nullopt;
    }
  };
  const std::optional<Fingerprints> today = namesAStream(named) ? std::nullopt : tryAt(cat::latestRevision());
  if (!today || today->recorded.size() != hashesOf(named).size()) return std::nullopt;
  named = withHashes(named, today->recorded);
  for (std::size_t revision = cat::latestRevision() - 1; revision > 0; --revision) {
    const std::optional<Fingerprints> then = tryAt(revision);
    if (!then || then->recorded == today->recorded) continue;
    named.earlier.push_back({revision, then->recorded, changeBetween(*then, *today, named)});
  }
  return named;
}

} // namespace txcat::store
