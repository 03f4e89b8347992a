#include "cli/herd_library.hpp"

#include "support/files.hpp"

#include <cstdlib>

namespace txcat::cli {

std::string findHerdLibrary() {
  // NOLINTBEGIN(concurrency-mt-unsafe): nothing sets a variable.
  const char* named = std::getenv("HERDLIB");
  const char* opam = std::getenv("OPAM_SWITCH_PREFIX");
  const char* home = std::getenv("HOME");
  // NOLINTEND(concurrency-mt-unsafe)
  if (named != nullptr && isFolder(named)) return named;
  for (const char* prefix : {opam, home, "/usr/local", "/usr"})
    if (prefix != nullptr)
      if (std::string folder = std::string(prefix) + "/share/herdtools7/herd"; isFolder(folder))
        return folder;
  return "";
}

std::string herdModelFor(const litmus::Test& test, const std::string& library) {
  const std::string path = library + '/' + std::string(test.dialect->herdModel);
  return !library.empty() && isFile(path) ? path : "";
}

} // namespace txcat::cli
