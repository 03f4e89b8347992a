# Writes OUTPUT, a C++ file that holds the models, mappings, tests, algorithms and assets below ROOT. Run with cmake -P.
file(GLOB_RECURSE paths RELATIVE "${ROOT}" "${ROOT}/assets/*" "${ROOT}/cat/*" "${ROOT}/litmus/*")
list(SORT paths)
set(entries "")
foreach(path IN LISTS paths)
  file(READ "${ROOT}/${path}" text)
  string(REGEX REPLACE "^(cat|litmus)/" "" path "${path}")
  string(APPEND entries "    {\"${path}\", R\"embedded(${text})embedded\"},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"cat/embedded.hpp\"

namespace txcat::cat {
constexpr EmbeddedFile kFiles[] = {
${entries}};
std::span<const EmbeddedFile> embeddedFiles() { return kFiles; }
}
")
