#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace txcat {

/// A relation on events, a bit for each pair; or a set of events, as a matrix of one row.
/// Bits past the last column are always zero. Reshaping keeps the storage, so reuse allocates nothing.
class BitMatrix {
public:
  using Word = std::uint64_t;
  static constexpr std::size_t kWordBits = 64;

  BitMatrix() = default;
  BitMatrix(std::size_t rows, std::size_t columns) { reset(rows, columns); }

  /// Takes a new shape, with every bit clear.
  void reset(std::size_t rows, std::size_t columns) {
    setShape(rows, columns);
    words_.assign(rows * stride_, 0);
  }
  /// Takes a new shape, with arbitrary content that the caller will overwrite.
  void reshape(std::size_t rows, std::size_t columns) {
    setShape(rows, columns);
    words_.resize(rows * stride_);
  }

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  /// Words in a row.
  [[nodiscard]] std::size_t stride() const { return stride_; }
  [[nodiscard]] std::size_t wordCount() const { return words_.size(); }
  [[nodiscard]] Word* row(std::size_t r) { return words_.data() + r * stride_; }
  [[nodiscard]] const Word* row(std::size_t r) const { return words_.data() + r * stride_; }

  [[nodiscard]] bool test(std::size_t r, std::size_t c) const {
    return (row(r)[c / kWordBits] & bit(c)) != 0;
  }
  void set(std::size_t r, std::size_t c) { row(r)[c / kWordBits] |= bit(c); }
  void clear(std::size_t r, std::size_t c) { row(r)[c / kWordBits] &= ~bit(c); }
  void assign(std::size_t r, std::size_t c, bool value) {
    if (value)
      set(r, c);
    else
      clear(r, c);
  }

  /// Row `r` becomes row `from` of `other`, which has the same columns.
  void copyRow(std::size_t r, const BitMatrix& other, std::size_t from) {
    for (std::size_t w = 0; w < stride_; ++w) row(r)[w] = other.row(from)[w];
  }
  /// Becomes the top left corner of `other`.
  void crop(const BitMatrix& other, std::size_t rows, std::size_t columns) {
    reshape(rows, columns);
    for (std::size_t r = 0; r < rows; ++r) {
      copyRow(r, other, r);
      if (columns % kWordBits != 0) row(r)[stride_ - 1] &= bit(columns) - 1;
    }
  }
  void clearRow(std::size_t r) {
    for (std::size_t w = 0; w < stride_; ++w) row(r)[w] = 0;
  }

  [[nodiscard]] bool empty() const {
    Word any = 0;
    for (const Word word : words_) any |= word;
    return any == 0;
  }

  template <class Visit> void forEachInRow(std::size_t r, Visit visit) const {
    for (std::size_t w = 0; w < stride_; ++w)
      for (Word rest = row(r)[w]; rest != 0; rest &= rest - 1)
        visit(w * kWordBits + static_cast<std::size_t>(std::countr_zero(rest)));
  }
  template <class Visit> void forEach(Visit visit) const {
    for (std::size_t r = 0; r < rows_; ++r) forEachInRow(r, [&](std::size_t c) { visit(r, c); });
  }

  friend auto operator<=>(const BitMatrix&, const BitMatrix&) = default;

private:
  static Word bit(std::size_t c) { return Word{1} << (c % kWordBits); }
  void setShape(std::size_t rows, std::size_t columns) {
    rows_ = rows;
    columns_ = columns;
    stride_ = (columns + kWordBits - 1) / kWordBits;
  }

  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::size_t stride_ = 0;
  std::vector<Word> words_;
};

} // namespace txcat
