// The kinds of typed array that an entry point can take.
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace argand::entry {

// In the order of ARRAY_TYPES in lib/wasm/protocol.ts.
enum class Element { float64, float32, uint8, int32, uint32, uint64 };

// What an entry point does with an array. A host that cannot share memory copies by it.
enum class Access { read, write, readAndWrite };

// The argument at `index`, as an array of rows that each have `pitch` elements.
struct Rows {
  size_t index, pitch;
};

template <class T>
consteval Element elementOf() {
  using Plain = std::remove_const_t<T>;
  if constexpr (std::is_same_v<Plain, double>)
    return Element::float64;
  else if constexpr (std::is_same_v<Plain, float>)
    return Element::float32;
  else if constexpr (std::is_same_v<Plain, uint8_t>)
    return Element::uint8;
  else if constexpr (std::is_same_v<Plain, int32_t>)
    return Element::int32;
  else if constexpr (std::is_same_v<Plain, uint32_t>)
    return Element::uint32;
  else {
    static_assert(std::is_same_v<Plain, uint64_t>);
    return Element::uint64;
  }
}

}  // namespace argand::entry
