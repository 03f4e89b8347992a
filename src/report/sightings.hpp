#pragma once

#include "report/observation.hpp"
#include "store/manifest.hpp"

namespace txcat::report {

/// Counts the tests of `txcat hw`: all of them, and by size and suite those that `synth` made.
class Sightings {
public:
  /// If `folder` is an output folder of `synth`, learns the size and the suite of each of its tests.
  void readSuite(const std::string& folder);
  void add(const std::string& path, Sighting sighting);

  [[nodiscard]] std::size_t skipped() const { return total_.skipped; }
  /// `status` is the worst of the tests'.
  [[nodiscard]] Conclusion conclusion(Status status) const;

private:
  struct Counts {
    std::size_t seen = 0, notSeen = 0, skipped = 0;

    void add(Sighting sighting);
    [[nodiscard]] Json::Fields fields() const;
  };
  struct Suites {
    Counts forbid, allow;
  };

  std::multimap<std::string, store::Finding> findings_; ///< By path.
  Counts total_;
  std::map<std::size_t, Suites> bySize_;
};

/// The summary of `hw --emit`.
[[nodiscard]] Record emittedRecord(std::size_t emitted, std::size_t skipped, const std::string& folder);

} // namespace txcat::report
