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

std::vector<std::string> valuesOf(const ProofRequest& request, const CertificateField& field) {
  std::vector<std::string> values =
      field.list != nullptr ? request.*field.list : std::vector{request.*field.single};
  std::erase(values, "");
  return values;
}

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

/// An editor may have added spaces at the ends of lines, or dropped the last line break.
SourcePtr withTidyLines(const SourcePtr& source) {
  Source tidy{source->name, ""};
  for (std::string_view rest = source->text; !rest.empty(); tidy.text += '\n') {
    const std::string_view line = takePiece(rest, '\n');
    tidy.text += line.substr(0, line.find_last_not_of(" \t") + 1);
  }
  return std::make_shared<const Source>(std::move(tidy));
}

} // namespace

void writeCertificate(const std::string& path, const ProofRequest& request, const std::string& sections) {
  std::string text = std::string(kCertificateHeading) + '\n';
  for (const CertificateField& field : kCertificateFields)
    for (const std::string& value : valuesOf(request, field))
      text += std::string(field.key) + ' ' + portableName(field, value, path) + '\n';
  writeFileWhole(path, text + sections);
}

std::vector<std::string> optionsOf(const ProofRequest& request) {
  std::vector<std::string> options;
  for (const CertificateField& field : kCertificateFields)
    for (const std::string& value : valuesOf(request, field))
      if (field.list != &ProofRequest::names && field.single != &ProofRequest::architecture)
        options.push_back(std::string(field.key) + ' ' + value);
  return options;
}

Certificate readCertificate(const std::string& path) {
  const SourcePtr source = withTidyLines(loadSource(path));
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
