#include "operational/view_state.hpp"

#include "operational/state_table.hpp"

namespace txcat::operational {

void advanceView(View& view, const View& other) {
  for (std::size_t location = 0; location < view.size(); ++location)
    view[location] = std::max(view[location], other[location]);
}

void ViewState::insert(std::size_t location, std::size_t place, Write write) {
  const auto renumber = [&](View& view) {
    view[location] += static_cast<std::size_t>(view[location] >= place);
  };
  for (std::vector<Write>& order : writes)
    for (Write& other : order) renumber(other.view);
  for (Snapshot& snapshot : snapshots) renumber(snapshot.view);
  for (ViewThread& thread : threads) renumber(thread.view);
  write.view[location] = place;
  writes[location].insert(writes[location].begin() + static_cast<std::ptrdiff_t>(place), std::move(write));
}

View ViewState::acquiredView(const ViewThread& thread) const {
  View view = thread.view;
  for (const std::size_t index : thread.seen) advanceView(view, snapshots[index].view);
  return view;
}

std::string packState(const ViewState& state, const std::vector<ThreadCode>& code) {
  std::string bytes;
  for (const std::vector<Write>& order : state.writes) {
    pack(bytes, static_cast<Word>(order.size()));
    for (const Write& write : order) {
      packAll(bytes, std::array<Word, 3>{write.value, write.releases, write.covered});
      packAll(bytes, write.view);
    }
  }
  pack(bytes, static_cast<Word>(state.snapshots.size()));
  for (const Snapshot& snapshot : state.snapshots) {
    pack(bytes, static_cast<Word>(snapshot.releases));
    packAll(bytes, snapshot.values);
    packAll(bytes, snapshot.view);
  }
  for (std::size_t index = 0; index < code.size(); ++index) {
    const ViewThread& thread = state.threads[index];
    code[index].pack(bytes, thread.control);
    packAll(bytes, thread.view);
    packAll(bytes, std::array{thread.txView, static_cast<std::size_t>(thread.status), thread.beginPc,
                              thread.depth, thread.seen.size()});
    packAll(bytes, thread.seen);
    for (const auto* set : {&thread.readSet, &thread.writeSet}) {
      pack(bytes, static_cast<Word>(set->size()));
      for (const auto& [location, value] : *set)
        packAll(bytes, std::array{static_cast<Word>(location), value});
    }
  }
  return bytes;
}

void unpackState(std::string_view bytes, const std::vector<ThreadCode>& code, std::size_t locations,
                 ViewState& state) {
  const auto size = [&] { return unpack<std::size_t>(bytes); };
  const auto byLocation = [&](auto& values) {
    values.resize(locations);
    unpackAll(bytes, values);
  };
  state.writes.resize(locations);
  for (std::vector<Write>& order : state.writes) {
    order.resize(size());
    for (Write& write : order) {
      write.value = unpack(bytes);
      write.releases = size() != 0;
      write.covered = size() != 0;
      byLocation(write.view);
    }
  }
  state.snapshots.resize(size());
  for (Snapshot& snapshot : state.snapshots) {
    snapshot.releases = size() != 0;
    byLocation(snapshot.values);
    byLocation(snapshot.view);
  }
  state.threads.resize(code.size());
  for (std::size_t index = 0; index < code.size(); ++index) {
    ViewThread& thread = state.threads[index];
    code[index].unpack(bytes, thread.control);
    byLocation(thread.view);
    thread.txView = size();
    thread.status = static_cast<TxStatus>(size());
    thread.beginPc = size();
    thread.depth = size();
    thread.seen.resize(size());
    unpackAll(bytes, thread.seen);
    thread.readSet.clear();
    thread.writeSet.clear();
    for (auto* set : {&thread.readSet, &thread.writeSet})
      for (std::size_t count = size(); count > 0; --count) {
        const std::size_t location = size();
        (*set)[location] = unpack(bytes);
      }
  }
}

} // namespace txcat::operational
