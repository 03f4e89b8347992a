#include "cli/console.hpp"
#include "cli/search_options.hpp"
#include "store/merge_folders.hpp"
#include "store/search_history.hpp"

namespace txcat::cli {

std::function<Status()> declareMerge(Options& options) {
  struct MergeOptions {
    std::vector<std::string> folders;
    std::string out;
    double timeout = 0;
    bool json = false;
  };
  const auto chosen = std::make_shared<MergeOptions>();
  options.arguments("SHARD", chosen->folders, 0, "The output folder of each shard");
  options.text("--out DIR", chosen->out, "Write the whole suite here", true);
  options.flag("--json", chosen->json, "Print the summary as JSON");
  options.seconds("--timeout SECONDS", chosen->timeout, "Stop after this long");
  return [chosen] {
    const store::Merged merged =
        store::mergeFolders(chosen->folders, chosen->out, [](const store::SearchDescription& stored) {
          return store::withHistory(stored, {});
        });
    if (!merged.notice.empty()) printError("txcat: note: " + merged.notice);
    const report::Conclusion conclusion = report::conclusionOf(merged.manifest, {});
    printOutput(conclusion.record.as(chosen->json));
    return conclusion.status;
  };
}

} // namespace txcat::cli
