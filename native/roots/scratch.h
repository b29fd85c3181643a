#pragma once

#include "isa/current.h"
#include "runtime/aligned.h"

namespace argand::roots::ARGAND_ISA {

// Uninitialised items, which are on the stack if there are at most kFew. At a low degree, malloc would take as long as
// a sweep.
template <class T, size_t kFew = 256>
class Scratch {
 public:
  explicit Scratch(size_t count)
      : many_(count > kFew ? Aligned<T>(count) : Aligned<T>()), items_(count > kFew ? many_.data() : few_) {}
  Scratch(const Scratch&) = delete;

  ARGAND_INLINE T& operator[](size_t index) { return items_[index]; }
  ARGAND_INLINE const T& operator[](size_t index) const { return items_[index]; }

 private:
  T few_[kFew];
  Aligned<T> many_;
  T* const items_;
};

}  // namespace argand::roots::ARGAND_ISA
