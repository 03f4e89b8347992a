#pragma once

#include "arch/list/list.hpp"
#include "cli/commands.hpp"
#include "cli/html_report.hpp"
#include "mapping/models.hpp"
#include "report/search_summary.hpp"
#include "store/search_folder.hpp"

#include <deque>

namespace txcat::cli {

/// The options of every command that searches over executions.
struct SearchOptions {
  CommonOptions common;
  HtmlReport html;
  std::string architectureName, solver = "cadical", out, shard = "1/1";
  int events = 0, threads = -1, locations = -1, transactions = -1;
  bool withoutProver = false;
  std::string configuration, bell, macros;
  std::string configuredModel; ///< The one that the configuration file names.

  void declare(Options& options);
  void declareArchitecture(Options& options, bool required = true);
  void declareEvents(Options& options, const std::string& help, bool required);
  void declareModelOptions(Options& options);
  void declareProver(Options& options);
  void declareShard(Options& options);
  /// Adds what the configuration file says, if there is one.
  void configure();
  /// Throws InputError unless `run`, with these options and this model, takes the tests of the search as it
  /// does.
  void checkPrimitives(const cat::Model& model) const;
  [[nodiscard]] Architecture architecture() const { return findArchitecture(architectureName).value(); }
  [[nodiscard]] search::Bounds bounds() const;
  /// Starts the clock, and lets Ctrl-C end the search in good order.
  [[nodiscard]] search::Effort startEffort() const;
  /// Prints their warnings too.
  [[nodiscard]] std::deque<cat::Model> load(const std::vector<std::string>& models) const;
  /// `source` and `target` stand in for the mapping's models, unless they are empty.
  [[nodiscard]] mapping::Mapping loadMapping(const std::string& name, const std::string& source,
                                             const std::string& target) const;
  /// Checks their primitives, and prints their warnings.
  void checkModels(const mapping::Models& models) const;
};

/// A search that can be resumed and sharded: what it has found, its folder if it has one, and its progress.
class ResumableSearch {
public:
  /// Completes `search` from the options.
  ResumableSearch(const SearchOptions& options, store::SearchDescription search);

  [[nodiscard]] search::Schedule schedule();
  /// `contents` gives the finding's files, if they are wanted.
  void add(const store::Finding& finding, const std::function<std::vector<std::string>()>& contents);
  /// `row` is called only for a report, on any thread, when the search has ended.
  void addRow(std::function<report::Row()> row);
  /// Each phrase names something that the answer does not cover.
  void leaveOut(const std::vector<std::string>& phrases);
  /// Each phrase says why finding nothing would not settle the question.
  void setDoubts(std::vector<std::string> phrases) { result_.doubts = std::move(phrases); }
  /// `cause` says why the search had nothing to judge; it is empty if that is not so.
  void setVacuity(std::string cause) { result_.vacuity = std::move(cause); }
  /// The search is complete if there is no cause to stop. `prove` is asked only if a mapping holds.
  Status finish(const report::Stop& stop, std::size_t setAside = 0, const std::function<bool()>& prove = {});

private:
  const SearchOptions& options_;
  std::vector<std::function<report::Row()>> rows_;
  store::Manifest result_;
  std::optional<store::SearchFolder> folder_;
  Stopwatch stopwatch_;
  double share_ = 0, started_ = 0, shown_ = 0;
};

} // namespace txcat::cli
