#include "wasm/arguments.h"

#include <algorithm>
#include <cstdint>

#include "runtime/aligned.h"

namespace argand::wasm {
namespace {

using entry::Access;
using entry::Element;

// A piece fits the second-level cache, so the kernel finds there what was just copied.
constexpr size_t kPieceBytes = size_t{256} << 10;

// The module's copy of one array, which may have been passed as several arguments.
struct Copy {
  size_t index;
  Aligned<std::byte> bytes;
  uint32_t overlaps;  // bit k: whether the original overlaps that of copies[k]
  bool isFilled, isWritten;
};

Copy copies[kMaxArguments];
size_t copyCount = 0;
entry::States sharedStates;

bool isAnyArray(size_t index) { return descriptions[index].tag >= double{Description::kArray}; }

size_t itemBytesOf(size_t index) {
  constexpr size_t kBytes[] = {8, 4, 1, 4, 4, 8};
  return kBytes[static_cast<size_t>(descriptions[index].tag) - Description::kArray];
}

Copy& copyOf(size_t index, bool isWritten) {
  uint32_t overlaps = 0;
  for (size_t k = 0; k < copyCount; ++k) {
    const Relation relation = js::relate(copies[k].index, index, isWritten);
    if (relation == Relation::same) return copies[k];
    if (relation == Relation::overlapping) overlaps |= 1u << k;
  }
  const double bytes = descriptions[index].value * itemBytesOf(index);
  if (bytes > PTRDIFF_MAX) js::outOfMemory();
  return copies[copyCount++] = {index, Aligned<std::byte>(static_cast<size_t>(bytes)), overlaps, false, false};
}

size_t positionOf(const std::byte* data) {
  return std::find_if(copies, copies + copyCount, [&](const Copy& copy) { return copy.bytes.data() == data; }) - copies;
}

}  // namespace

entry::States& Arguments::states() const { return sharedStates; }

bool Arguments::read(size_t index, Element element, Access access, void*& data, size_t& length) const {
  if (!isArray(index, element)) return false;
  Copy& copy = copyOf(index, access != Access::read);
  data = copy.bytes.data();
  length = static_cast<size_t>(descriptions[index].value);
  if (length == 0) return true;
  if (access != Access::write && !copy.isFilled) {
    js::copyIn(index, data);
    copy.isFilled = true;
  }
  if (access != Access::read) copy.isWritten = true;
  return true;
}

bool Arguments::overlap(std::span<const std::byte> a, std::span<const std::byte> b) const {
  if (a.empty() || b.empty()) return false;
  const size_t first = positionOf(a.data()), second = positionOf(b.data());
  return first == second || copies[std::max(first, second)].overlaps >> std::min(first, second) & 1;
}

bool Arguments::split(std::span<const entry::Rows> arrays) const {
  const auto [leader, leaderPitch] = arrays.front();
  if (!isAnyArray(leader) || leaderPitch == 0) return false;
  const double rows = descriptions[leader].value / leaderPitch;
  const size_t fitting = std::max<size_t>(kPieceBytes / itemBytesOf(leader) / leaderPitch, 1);
  // Short rows go across a vector's lanes, so a piece should fill whole vectors.
  const size_t pieceRows = fitting < 16 ? fitting : fitting / 16 * 16;
  if (rows <= pieceRows || rows != __builtin_floor(rows)) return false;

  // Arrays that overlap are left to the checks of the whole call.
  for (const entry::Rows& a : arrays) {
    for (const entry::Rows* b = arrays.data(); b != &a; ++b) {
      if (isAnyArray(a.index) && isAnyArray(b->index) && js::relate(a.index, b->index, false) == Relation::overlapping)
        return false;
    }
  }
  for (const auto [index, pitch] : arrays) {
    if (isAnyArray(index) && descriptions[index].value == rows * pitch) js::split(index, pieceRows * pitch);
  }
  return true;
}

void Arguments::finish() const {
  while (copyCount > 0) {
    const Copy copy = std::move(copies[--copyCount]);
    if (copy.isWritten) js::copyOut(copy.index, copy.bytes.data());
  }
}

}  // namespace argand::wasm
