// Jobs, and the Executor of a host that has one thread. A job is cancelled by ending its Worker.
#include "wasm/job.h"

#include <algorithm>
#include <cstdint>

namespace argand {

class ThreadPool {};
struct Progress {};

void Executor::run(size_t count, Task task, const void* context) const {
  for (size_t index = 0; index < count; ++index) task(context, index, 0);
}

void Executor::checkpoint(double fraction) const {
  if (progress_) wasm::js::report(start_ + span_ * fraction);
}

namespace wasm {

void* Job::addArray(entry::Element element, size_t length, size_t itemBytes) {
  if (length > PTRDIFF_MAX / itemBytes) js::outOfMemory();
  Aligned<std::byte>& bytes = arrays_.emplace_back(element, length, Aligned<std::byte>(length * itemBytes)).bytes;
  std::fill_n(bytes.data(), bytes.size(), std::byte{});
  return bytes.data();
}

Started Job::start(std::function<void(const Executor&)> work) {
  ThreadPool pool;
  Progress progress;
  work(Executor(pool, 1, &progress));
  for (const Array& array : arrays_) js::emit(array.element, array.bytes.data(), array.length);
  return {};
}

}  // namespace wasm
}  // namespace argand
