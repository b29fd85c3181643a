#include "binding/holds.h"

namespace argand::binding {

Holder Holds::hold(const Arguments& call, uint64_t key, std::shared_ptr<void> value, size_t bytes) {
  const Napi::Env env = call.env();
  if (const auto held = holds_.find(key); held != holds_.end()) {
    if (const Napi::Object holder = held->second.holder.Value(); !holder.IsEmpty()) return holder;
  }
  // Finalizers wait for the event loop. Looking here too bounds the memory of a loop that never returns to it.
  releaseCollected(env);

  const Napi::Object holder = Napi::Object::New(env);
  holder.AddFinalizer(
      [](Napi::Env env, std::weak_ptr<Holds*>* owner) {
        if (const auto holds = owner->lock()) (*holds)->releaseCollected(env);
        delete owner;
      },
      new std::weak_ptr(self_));
  holds_.emplace(key, Hold{Napi::Weak(holder), std::move(value), static_cast<int64_t>(bytes)});
  addBytes(env, static_cast<int64_t>(bytes));
  return holder;
}

void Holds::releaseCollected(Napi::Env env) {
  const Napi::HandleScope scope(env);
  int64_t released = 0;
  std::erase_if(holds_, [&](const auto& held) {
    if (!held.second.holder.Value().IsEmpty()) return false;
    released += held.second.bytes;
    return true;
  });
  addBytes(env, -released);
}

void Holds::addBytes(Napi::Env env, int64_t bytes) {
  bytes_ += bytes;
  onChange_(static_cast<size_t>(bytes_));
  Napi::MemoryManagement::AdjustExternalMemory(env, bytes);
}

}  // namespace argand::binding
