#include "store/test_files.hpp"

#include "cat/embedded.hpp"
#include "cat/library.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace txcat::store {
namespace {

void expand(const std::string& name, const std::string& from, std::vector<std::string>& openLists,
            std::vector<TestFile>& out);

void expandList(const std::string& path, std::vector<std::string>& openLists, std::vector<TestFile>& out) {
  const std::string canonical = canonicalPath(path);
  if (contains(openLists, canonical)) throw InputError("the list '" + path + "' includes itself");
  const std::vector<std::string> lines = split(loadSource(path)->text, '\n');
  openLists.push_back(canonical);
  for (const std::string& line : lines)
    if (!line.starts_with('#') && !line.starts_with('%')) expand(line, path, openLists, out);
  openLists.pop_back();
}

void expand(const std::string& name, const std::string& from, std::vector<std::string>& openLists,
            std::vector<TestFile>& out) {
  const std::string path = besideFile(from, name);
  try {
    if (name.starts_with('@') && !isFile(path)) {
      expandList(besideFile(from, name.substr(1)), openLists, out);
    } else if (isFolder(path)) {
      const std::vector<std::string> files = filesBelow(path, ".litmus");
      if (files.empty()) throw InputError("the folder '" + path + "' has no .litmus file");
      for (const std::string& file : files) out.push_back({file, ""});
    } else if (path.substr(path.rfind('/') + 1).starts_with('@')) {
      expandList(path, openLists, out);
    } else {
      out.push_back({path, ""});
    }
  } catch (const InputError& error) {
    out.push_back({path, error.report()});
  }
}

} // namespace

std::vector<TestFile> expandTestFiles(const std::vector<std::string>& arguments) {
  std::vector<TestFile> files;
  std::vector<std::string> openLists;
  for (const std::string& argument : arguments) expand(argument, "", openLists, files);
  if (files.empty()) throw InputError("the lists name no test");
  return files;
}

std::vector<std::string> shippedTests() {
  constexpr std::string_view kSuffix = ".litmus";
  std::vector<std::string> names;
  for (const cat::EmbeddedFile& file : cat::embeddedFiles())
    if (file.path.ends_with(kSuffix))
      names.emplace_back(file.path.substr(0, file.path.size() - kSuffix.size()));
  return names;
}

SourcePtr loadTest(const std::string& name) {
  if (!name.ends_with(".litmus") && !isFile(name))
    if (SourcePtr shipped = cat::shippedSource(name + ".litmus")) return shipped;
  try {
    return loadSource(name);
  } catch (const InputError& error) {
    std::string wanted = name.starts_with("litmus/") ? name.substr(name.find('/') + 1) : name;
    if (wanted.ends_with(".litmus")) wanted.resize(wanted.rfind('.'));
    const std::vector<std::string> names = shippedTests();
    throw InputError(error.what() + (contains(names, wanted) ? "; the shipped test is '" + wanted + "'"
                                                             : suggest(wanted, names)));
  }
}

} // namespace txcat::store
