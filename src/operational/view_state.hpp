#pragma once

#include "operational/thread_code.hpp"

#include <map>

/// The state of Dalvandi and Dongol, OOPSLA 2022: the client's of Fig. 11, and TMS2-ra's of Fig. 4.
namespace txcat::operational {

/// By location: a write, as its place in that location's order.
using View = std::vector<std::size_t>;

/// Moves `view` forward to `other`, wherever that is later.
void advanceView(View& view, const View& other);

struct Write {
  Word value = 0;
  View view; ///< What an acquiring reader learns.
  bool releases = false;
  bool covered = false; ///< An update has read it, so no write can come right after it.
};

/// An element of M, S and V.
struct Snapshot {
  std::vector<Word> values;
  View view;
  bool releases = false;
};

enum class TxStatus : std::uint8_t { NotStarted, Ready, Committed, Aborted };

struct ViewThread {
  Control control;
  View view;
  std::size_t txView = 0;
  TxStatus status = TxStatus::NotStarted;
  // The rest is empty unless the status is Ready.
  std::size_t beginPc = 0, depth = 0;
  std::map<std::size_t, Word> readSet, writeSet;
  std::vector<std::size_t> seen; ///< Sorted.
};

struct ViewState {
  std::vector<std::vector<Write>> writes; ///< By location, in order.
  std::vector<Snapshot> snapshots;
  std::vector<ViewThread> threads;

  /// Puts a write at `place` in its location's order, and renumbers every view.
  void insert(std::size_t location, std::size_t place, Write write);
  /// The thread's view once its transaction has committed, if that acquires.
  [[nodiscard]] View acquiredView(const ViewThread& thread) const;
};

[[nodiscard]] std::string packState(const ViewState& state, const std::vector<ThreadCode>& code);
void unpackState(std::string_view bytes, const std::vector<ThreadCode>& code, std::size_t locations,
                 ViewState& state);

} // namespace txcat::operational
