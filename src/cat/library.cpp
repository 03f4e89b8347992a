#include "cat/library.hpp"

#include "cat/embedded.hpp"
#include "cat/parse.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cat {
namespace {

constexpr std::string_view kShippedPrefix = "<txcat>/";

/// These always resolve to ours, which leave the choice of `co` to the engine.
bool generatesCoherence(const std::string& name) {
  return name == "cos.cat" || name == "cos-opt.cat" || name == "cos-no-opt.cat" || name == "cos-ok-opt.cat" ||
         name == "cross.cat" || name == "stdlib.cat";
}

std::string earlierFolder(std::size_t revision) { return fmt::format("earlier/{}/", revision); }

} // namespace

std::size_t latestRevision() {
  for (std::size_t revision = 1;; ++revision) {
    const std::string folder = earlierFolder(revision);
    const auto isInFolder = [&](const EmbeddedFile& file) { return file.path.starts_with(folder); };
    if (std::ranges::none_of(embeddedFiles(), isInFolder)) return revision;
  }
}

SourcePtr shippedSource(const std::string& path, std::size_t revision) {
  for (const std::size_t latest = latestRevision(); revision <= latest; ++revision) {
    const std::string stored = revision == latest ? path : earlierFolder(revision) + path;
    for (const EmbeddedFile& file : embeddedFiles())
      if (file.path == stored) return makeSource(std::string(kShippedPrefix) + path, std::string(file.text));
  }
  return nullptr;
}

bool isShipped(const Source& source) { return source.name.starts_with(kShippedPrefix); }

std::vector<std::string> shippedNames(std::string_view folder, std::string_view suffix) {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : embeddedFiles())
    if (file.path.starts_with(folder) && file.path.ends_with(suffix) &&
        file.path.find('/', folder.size()) == std::string_view::npos)
      names.emplace_back(file.path.substr(folder.size(), file.path.size() - folder.size() - suffix.size()));
  std::sort(names.begin(), names.end());
  return names;
}

FilePtr Library::parsed(const std::string& key, const std::function<SourcePtr()>& load) {
  const std::lock_guard lock(mutex_);
  FilePtr& file = files_[key];
  if (!file)
    if (const SourcePtr source = load()) file = std::make_shared<const syntax::File>(parse(source));
  return file;
}

FilePtr Library::shipped(const std::string& path) {
  return parsed(std::string(kShippedPrefix) + path, [&] { return shippedSource(path, revision_); });
}

FilePtr Library::userFile(const std::string& name) {
  std::vector<std::string> paths{name};
  for (const std::string& folder : folders_) paths.push_back(besideFile(folder + "/", name));
  for (const std::string& path : paths)
    if (isFile(path)) return parsed(canonicalPath(path), [&] { return loadSource(path); });
  return nullptr;
}

FilePtr wholeModel(FilePtr file) {
  if (trim(file->source->text).empty()) throw InputError({file->source, 0}, "this model is an empty file");
  return file;
}

FilePtr Library::model(const std::string& name) {
  FilePtr file = shipped(name + ".cat");
  if (!file) file = userFile(name);
  if (!file) file = userFile(name + ".cat");
  if (!file) file = shipped(name);
  if (!file) file = shipped(lowerCase(name) + ".cat");
  if (file) return wholeModel(file);
  const std::string advice = suggest(name, shippedNames("", ".cat"));
  throw InputError(fmt::format("'{}' is neither a file nor a shipped model{}", name,
                               advice.empty() ? "; `txcat list` shows those" : advice));
}

FilePtr Library::bell(const std::string& name) {
  if (FilePtr file = userFile(name)) return file;
  throw InputError(fmt::format("cannot find the bell file '{}'; name its folder with -I", name));
}

FilePtr Library::include(const std::string& name, const Position& from) {
  FilePtr file;
  if (!generatesCoherence(name) && !isShipped(*from.source)) {
    const std::string beside = besideFile(from.source->name, name);
    file = userFile(isFile(beside) ? beside : name);
  }
  if (!file) file = shipped("lib/" + name);
  if (!file) file = shipped(name);
  if (!file) file = shipped(lowerCase(name));
  if (file) return file;
  std::vector<std::string> known = shippedNames("lib/", "");
  for (std::string& model : shippedNames("", "")) known.push_back(std::move(model));
  const std::string advice = suggest(name, known);
  throw InputError(
      from, fmt::format("cannot find '{}'{}", name, advice.empty() ? "; name its folder with -I" : advice));
}

} // namespace txcat::cat
