#include "store/certificate.hpp"

#include "cat/library.hpp"
#include "mapping/mapping.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <filesystem>

namespace txcat::store {
namespace {

constexpr std::string_view kCertificateHeading = "txcat-certificate 1";

struct CertificateField {
  std::string_view key;
  bool mayBePath;
  std::vector<std::string> ProofRequest::*list = nullptr;
  std::string ProofRequest::*single = nullptr;
};

constexpr std::array kCertificateFields{
    CertificateField{.key = "prove", .mayBePath = true, .list = &ProofRequest::names},
    CertificateField{.key = "arch", .mayBePath = false, .single = &ProofRequest::architecture},
    CertificateField{.key = "source", .mayBePath = true, .single = &ProofRequest::source},
    CertificateField{.key = "target", .mayBePath = true, .single = &ProofRequest::target},
    CertificateField{.key = "bell", .mayBePath = true, .single = &ProofRequest::bell},
    CertificateField{.key = "include", .mayBePath = true, .list = &ProofRequest::includeFolders},
    CertificateField{.key = "variant", .mayBePath = false, .list = &ProofRequest::variants},
    CertificateField{.key = "skip-check", .mayBePath = false, .list = &ProofRequest::skippedChecks},
    CertificateField{.key = "lemmas", .mayBePath = true, .list = &ProofRequest::lemmas},
    CertificateField{.key = "target-lemmas", .mayBePath = true, .list = &ProofRequest::targetLemmas}};

/// A path starts with "./", and any other name is one that txcat ships or finds in an include folder.
std::string portableName(const CertificateField& field, const std::string& name,
                         const std::string& certificate) {
  if (name == "-" || name.find_first_of("\r\n") != std::string::npos)
    throw InputError("a certificate cannot name standard input, or a file with a line break in its name");
  const bool isFolderName = field.list == &ProofRequest::includeFolders;
  const bool isShipped = cat::shippedSource(name + ".cat") || contains(mapping::shippedMappings(), name);
  const bool exists = isFile(name) || isFile(name + ".cat") || isFile(name + ".map");
  if (!field.mayBePath || (!isFolderName && (isShipped || !exists))) return name;
  return "./" + std::filesystem::proximate(std::filesystem::absolute(name),
                                           std::filesystem::absolute(certificate).parent_path())
                    .string();
}

} // namespace

void writeCertificate(const std::string& path, ProofRequest request, const std::string& sections) {
  std::string text = std::string(kCertificateHeading) + '\n';
  for (const CertificateField& field : kCertificateFields)
    for (const std::string& value :
         field.list != nullptr ? request.*field.list : std::vector{request.*field.single})
      if (!value.empty()) text += std::string(field.key) + ' ' + portableName(field, value, path) + '\n';
  writeFileWhole(path, text + sections);
}

Certificate readCertificate(const std::string& path) {
  const SourcePtr source = loadSource(path);
  std::string_view rest = source->text;
  const auto here = [&] { return Position{source, source->text.size() - rest.size()}; };
  if (trim(takePiece(rest, '\n')) != kCertificateHeading)
    throw InputError(
        {source, 0},
        "this is not a certificate of this release; `txcat prove --certificate FILE` writes one");
  Certificate certificate;
  while (!rest.starts_with("statement")) {
    const Position position = here();
    if (rest.empty()) throw InputError(position, "this certificate has no statement");
    std::string_view line = trim(takePiece(rest, '\n'));
    if (line.empty()) continue;
    const auto* field = std::ranges::find(kCertificateFields, takePiece(line, ' '), &CertificateField::key);
    if (field == kCertificateFields.end()) throw InputError(position, "a certificate has no such field");
    const std::string value =
        field->mayBePath && line.starts_with("./") ? besideFile(path, std::string(line)) : std::string(line);
    if (field->list != nullptr)
      (certificate.request.*field->list).push_back(value);
    else
      certificate.request.*field->single = value;
  }
  certificate.sections = here();
  return certificate;
}

} // namespace txcat::store
