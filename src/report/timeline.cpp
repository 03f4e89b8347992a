#include "report/drawing.hpp"
#include "report/svg.hpp"

#include <fmt/core.h>

namespace txcat::report {

std::string timelineOf(const std::vector<stm::TraceStep>& run, const std::string& title) {
  constexpr double kLeft = 50, kTop = 64, kLanePitch = 56, kHalfBar = 12, kTick = 14;
  struct Bar {
    std::size_t thread;
    std::string text;
    double start, end = 0;
    bool begins = false, aborts = false, commits = false;
  };
  std::vector<Bar> bars;
  std::map<std::size_t, std::size_t> open; ///< By thread: its latest bar.

  // Time advances by a tick for each event, or by as much as a bar's text needs.
  double now = kLeft;
  const auto close = [&](Bar& bar) {
    now = bar.end = std::max(now, bar.start + widthOf(bar.text, kLabelFontSize) + kTick);
  };
  for (const stm::Event& event : stm::historyOf(run)) {
    now += kTick;
    if (event.invokes()) {
      open[event.thread] = bars.size();
      bars.push_back({event.thread, stm::eventText(event), now, 0, event.kind == stm::Event::Kind::Begin});
      bars.back().commits = event.kind == stm::Event::Kind::Commit;
      continue;
    }
    Bar& bar = bars.at(open.at(event.thread));
    bar.aborts = event.kind == stm::Event::Kind::Abort;
    if (event.kind != stm::Event::Kind::Done) bar.text += " " + stm::eventText(event);
    close(bar);
  }
  for (Bar& bar : bars)
    if (bar.end == 0) {
      bar.text += " …";
      now += kTick;
      close(bar);
    }

  const auto laneOf = [&](std::size_t thread) {
    return kTop + static_cast<double>(std::distance(open.begin(), open.find(thread))) * kLanePitch;
  };
  std::string content = svg::text({kTick, 20}, title, "text-anchor='start' font-weight='bold'");
  for (const auto& entry : open)
    content +=
        svg::text({kLeft / 2, laneOf(entry.first)}, fmt::format("T{}", entry.first)) +
        fmt::format("<path d='M{} {:.0f}H{:.0f}' stroke='#999'/>\n", kLeft, laneOf(entry.first), now + kTick);
  for (auto first = bars.begin(); first != bars.end(); ++first) {
    if (!first->begins) continue;
    double end = first->end;
    for (auto later = first; later != bars.end(); ++later) {
      if (later->thread != first->thread) continue;
      end = later->end;
      if (later->commits || later->aborts) break;
    }
    content += svg::rectangle(
        Rectangle{first->start, laneOf(first->thread) - kHalfBar, end, laneOf(first->thread) + kHalfBar}
            .grown(5),
        "fill='none' stroke='#445'");
  }
  for (const Bar& bar : bars) {
    const Rectangle area{bar.start, laneOf(bar.thread) - kHalfBar, bar.end, laneOf(bar.thread) + kHalfBar};
    content += svg::rectangle(area, bar.aborts ? "fill='#fbe3d0' stroke='#D55E00'"
                                               : "fill='#dcecf7' stroke='#0072B2'") +
               svg::text(area.centre(), bar.text, fmt::format("font-size='{}'", kLabelFontSize));
  }
  return svg::document({std::max(now, widthOf(title, kFontSize)) + 2 * kTick,
                        kTop + static_cast<double>(open.size()) * kLanePitch - 20},
                       title, content);
}

} // namespace txcat::report
