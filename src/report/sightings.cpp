#include "report/sightings.hpp"

#include "store/search_folder.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {

void Sightings::Counts::add(Sighting sighting) {
  switch (sighting) {
  case Sighting::Seen: ++seen; break;
  case Sighting::NotSeen: ++notSeen; break;
  case Sighting::Skipped: ++skipped; break;
  }
}

Json::Fields Sightings::Counts::fields() const {
  return {{"seen", seen}, {"not_seen", notSeen}, {"skipped", skipped}};
}

void Sightings::readSuite(const std::string& folder) {
  if (!isFile(store::manifestPath(folder))) return;
  for (const store::Finding& finding : store::readManifest(store::manifestPath(folder)).findings)
    findings_.emplace(canonicalPath(folder + "/" + finding.files()[0]), finding);
}

void Sightings::add(const std::string& path, Sighting sighting) {
  total_.add(sighting);
  for (auto [each, end] = findings_.equal_range(canonicalPath(path)); each != end; ++each) {
    const store::Finding& finding = each->second;
    Suites& suites = bySize_[finding.events];
    if (finding.suite == "forbid") suites.forbid.add(sighting);
    if (finding.suite == "allow") suites.allow.add(sighting);
  }
}

Conclusion Sightings::conclusion(Status status) const {
  std::string table;
  if (!bySize_.empty())
    table = "        Forbid                           Allow\n"
            "events  total  seen  not seen  skipped   total  seen  not seen  skipped\n";
  std::vector<Json> sizes;
  for (const auto& [events, suites] : bySize_) {
    table += fmt::format("{:6}", events);
    for (const Counts& counts : {suites.forbid, suites.allow})
      table += fmt::format(" {:6} {:5} {:9} {:8} ", counts.seen + counts.notSeen + counts.skipped,
                           counts.seen, counts.notSeen, counts.skipped);
    table.back() = '\n';
    sizes.push_back(Json::object({{"events", events},
                                  {"forbid", Json::object(suites.forbid.fields())},
                                  {"allow", Json::object(suites.allow.fields())}}));
  }

  if (status == Status::Finished && total_.seen + total_.notSeen == 0) status = Status::Unknown;
  const bool complete = total_.skipped == 0 && (status == Status::Finished || status == Status::Refuted);
  Json::Fields fields = total_.fields();
  fields.insert(fields.begin(),
                {{"complete", complete}, {"result", resultName(status)}, {"by_size", Json::array(sizes)}});
  const std::string text = fmt::format("{}Outcome seen in {}, not seen in {}; {} skipped\n", table,
                                       counted(total_.seen, "test"), total_.notSeen, total_.skipped);
  return {.record = {.text = text, .fields = fields}, .status = status};
}

Record emittedRecord(std::size_t emitted, std::size_t skipped, const std::string& folder) {
  return {.text = fmt::format("Wrote {} to {}; `make run > run.log` there runs them\n",
                              counted(emitted, "test"), folder),
          .fields = {{"emitted", emitted}, {"skipped", skipped}}};
}

} // namespace txcat::report
