#include "runtime/aligned.h"

#include <cstdint>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace argand {

void preferHugePages([[maybe_unused]] void* memory, [[maybe_unused]] size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr uintptr_t kHugePage = uintptr_t{2} << 20;
  const uintptr_t start = reinterpret_cast<uintptr_t>(memory);
  const uintptr_t first = (start + kHugePage - 1) & ~(kHugePage - 1);
  const uintptr_t last = (start + bytes) & ~(kHugePage - 1);
  if (first < last) madvise(reinterpret_cast<void*>(first), last - first, MADV_HUGEPAGE);
#endif
}

void* allocateAligned(size_t count, size_t itemBytes) {
  if (count == 0) return nullptr;
  if (count > PTRDIFF_MAX / itemBytes) throw std::bad_alloc();
  void* memory = operator new(count * itemBytes, std::align_val_t{kCacheLine});
  preferHugePages(memory, count * itemBytes);
  return memory;
}

void freeAligned(void* memory) noexcept { operator delete(memory, std::align_val_t{kCacheLine}); }

}  // namespace argand
