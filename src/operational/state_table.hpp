#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace txcat::operational {

using StateId = std::uint32_t;
constexpr StateId kNoState = UINT32_MAX;

/// Appends a number in as few bytes as it needs.
inline void pack(std::string& bytes, std::int64_t number) {
  auto rest = (static_cast<std::uint64_t>(number) << 1U) ^ (number < 0 ? ~std::uint64_t{0} : 0);
  for (; rest >= 0x80; rest >>= 7U) bytes += static_cast<char>(rest | 0x80U);
  bytes += static_cast<char>(rest);
}

/// Takes a packed number off the front.
template <class Number = std::int64_t> Number unpack(std::string_view& bytes) {
  std::uint64_t bits = 0;
  for (unsigned shift = 0;; shift += 7) {
    const auto byte = static_cast<unsigned char>(bytes.front());
    bytes.remove_prefix(1);
    bits |= std::uint64_t{byte & 0x7FU} << shift;
    if (byte < 0x80) return static_cast<Number>((bits >> 1U) ^ (~(bits & 1U) + 1));
  }
}

template <class Numbers> void packAll(std::string& bytes, const Numbers& numbers) {
  for (const auto number : numbers) pack(bytes, static_cast<std::int64_t>(number));
}

/// Fills `numbers`, whose size is already right.
template <class Numbers> void unpackAll(std::string_view& bytes, Numbers& numbers) {
  for (auto& number : numbers) number = unpack<std::decay_t<decltype(number)>>(bytes);
}

/// Numbers byte strings from 0, in the order in which they are first seen. States are kept whole, so that no
/// collision of hashes can hide one.
class StateTable {
public:
  /// `bytes` must not point into the table.
  StateId intern(std::string_view bytes);
  /// Valid until the next `intern`.
  [[nodiscard]] std::string_view operator[](StateId id) const {
    return std::string_view(bytes_).substr(starts_[id], starts_[id + 1] - starts_[id]);
  }
  [[nodiscard]] StateId size() const { return static_cast<StateId>(starts_.size() - 1); }

private:
  struct Entry {
    StateId id = kNoState;
    std::uint32_t hash = 0;
  };
  void grow();

  std::string bytes_;
  std::vector<std::uint32_t> starts_{0};
  std::vector<Entry> entries_;
};

} // namespace txcat::operational
