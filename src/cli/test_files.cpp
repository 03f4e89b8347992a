#include "cli/test_files.hpp"

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace txcat::cli {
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

} // namespace txcat::cli
