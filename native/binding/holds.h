// Values that stay alive for as long as JavaScript can reach an object.
#pragma once

#include <napi.h>

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <utility>

#include "binding/arguments.h"

namespace argand::binding {

inline constexpr size_t kCacheBudget = size_t{256} << 20;

using Holder = Napi::Value;

class Holds {
 public:
  // `onChange` is told how many bytes are held, whenever that may have changed.
  explicit Holds(std::function<void(size_t bytes)> onChange) : onChange_(std::move(onChange)) {}

  // An object that keeps `value` until it is collected. There is one for each key.
  Holder hold(const Arguments& call, uint64_t key, std::shared_ptr<void> value, size_t bytes);

 private:
  struct Hold {
    Napi::ObjectReference holder;  // weak
    std::shared_ptr<void> value;
    int64_t bytes;
  };

  void releaseCollected(Napi::Env env);
  void addBytes(Napi::Env env, int64_t bytes);

  std::function<void(size_t)> onChange_;
  std::map<uint64_t, Hold> holds_;
  int64_t bytes_ = 0;
  // Lets a finalizer find this object, or learn that it is gone.
  std::shared_ptr<Holds*> self_ = std::make_shared<Holds*>(this);
};

}  // namespace argand::binding
