#pragma once

#include "support/source.hpp"

#include <vector>

namespace txcat::store {

/// What `txcat prove` was asked, as far as that decides what is stated.
struct ProofRequest {
  std::vector<std::string> names; ///< A mapping, or two models.
  std::string architecture, source, target, bell;
  std::vector<std::string> includeFolders, variants, skippedChecks, lemmas, targetLemmas;
};

/// docs/proofs.md gives the format.
struct Certificate {
  ProofRequest request;
  Position sections; ///< Where the statements and their proofs start.
};

/// The paths in it are relative to its own folder, so that it can move together with the models.
void writeCertificate(const std::string& path, const ProofRequest& request, const std::string& sections);
/// Those that change what the claim says, such as "skip-check Order".
[[nodiscard]] std::vector<std::string> optionsOf(const ProofRequest& request);
[[nodiscard]] Certificate readCertificate(const std::string& path);

} // namespace txcat::store
