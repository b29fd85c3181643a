// A promise that is settled later, or never. Node-API's own can be freed only by settling it, which is impossible once
// its Worker is being terminated.
#pragma once

#include <napi.h>

#include <memory>
#include <utility>

namespace argand::binding {

struct Deferred {
  Napi::FunctionReference resolve, reject;

  // Makes the promise that these will settle.
  Napi::Object open(const Napi::FunctionReference& promiseConstructor) {
    // The executor lives until it is collected, so it is left holding nothing.
    const auto received = std::make_shared<Deferred>();
    const auto executor = [received](const Napi::CallbackInfo& info) {
      received->resolve = Napi::Persistent(info[0].As<Napi::Function>());
      received->reject = Napi::Persistent(info[1].As<Napi::Function>());
    };
    const Napi::Object promise = promiseConstructor.New({Napi::Function::New(promiseConstructor.Env(), executor)});
    *this = std::move(*received);
    return promise;
  }
};

}  // namespace argand::binding
