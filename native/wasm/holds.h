// A module's memory never shrinks, and JavaScript discards an instance that has grown large. So nothing can be held
// for it: a holder is an empty object, and tables stay only as long as their cache keeps them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "wasm/arguments.h"

namespace argand::wasm {

inline constexpr size_t kCacheBudget = size_t{64} << 20;

struct Holder {};

class Holds {
 public:
  explicit Holds(const auto& /* onChange */) {}

  Holder hold(const Arguments&, uint64_t /* key */, std::shared_ptr<void> /* value */, size_t /* bytes */) {
    return {};
  }
};

}  // namespace argand::wasm
