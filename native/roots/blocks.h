// Rows of the table, a register's worth at a time.
#pragma once

#include "roots/arithmetic.h"
#include "roots/scratch.h"
#include "roots/table.h"
#include "runtime/executor.h"

namespace argand::roots::ARGAND_ISA {

// The number (high + low)·2^exponent. Its unit is 2^exponent.
template <class V>
struct Point {
  Complex<V> high, low;
  V exponent;
};

// One row in each lane. The lanes past `count` repeat the first row, and are never written back.
template <class V>
struct Block {
  const uint32_t* rows;
  size_t count;

  template <class Read>
  ARGAND_INLINE V collect(const Read& read) const {
    double lanes[V::kWidth];
    for (size_t lane = 0; lane < V::kWidth; ++lane) lanes[lane] = read(rows[lane < count ? lane : 0]);
    return V::load(lanes);
  }
  ARGAND_INLINE V indices() const {
    return collect([](uint32_t row) { return static_cast<double>(row); });
  }
  ARGAND_INLINE V read(const double* column) const {
    return collect([column](uint32_t row) { return column[row]; });
  }
  ARGAND_INLINE Point<V> read(const DoubleDoubles& from) const {
    return {{read(from.re), read(from.im)}, {read(from.reLow), read(from.imLow)}, read(from.exponent)};
  }
  ARGAND_INLINE void write(double* column, V value) const {
    double lanes[V::kWidth];
    value.store(lanes);
    for (size_t lane = 0; lane < count; ++lane) column[rows[lane]] = lanes[lane];
  }
};

// A list of the table's rows, which is cut into blocks.
class Rows {
 public:
  explicit Rows(size_t degree) : degree_(degree), rows_(degree) {}

  // Appends the rows that pass a test.
  template <class Test>
  Rows& add(const Test& test) {
    for (uint32_t row = 0; row < degree_ && count_ < degree_; ++row) {
      rows_[count_] = row;
      count_ += test(row);
    }
    return *this;
  }

  size_t count() const { return count_; }

  template <class V>
  size_t blocks() const {
    return (count_ + V::kWidth - 1) / V::kWidth;
  }
  template <class V>
  Block<V> block(size_t index) const {
    const size_t first = index * V::kWidth;
    return {&rows_[first], count_ - first < V::kWidth ? count_ - first : V::kWidth};
  }

  // Calls work(block) for every block, on several threads if that repays waking them.
  template <class V, class Work>
  void forEachBlock(const Executor& executor, const Work& work) const {
    constexpr size_t kSharedPairs = size_t{1} << 19;
    (count_ * degree_ < kSharedPairs ? executor.serial() : executor).forEach(blocks<V>(), [&](size_t index, size_t) {
      work(block<V>(index));
    });
  }

 private:
  const size_t degree_;
  Scratch<uint32_t> rows_;
  size_t count_ = 0;
};

}  // namespace argand::roots::ARGAND_ISA
