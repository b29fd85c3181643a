#pragma once

#include <atomic>

namespace argand {

// All that a background job shares with the JavaScript thread while it runs.
struct Progress {
  std::atomic<double> fraction{0};
  std::atomic<bool> cancelled{false};
};

}  // namespace argand
