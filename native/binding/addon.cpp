// Registers the addon. Its shape is the `Addon` of lib/backend/host.ts.
#include <napi.h>

#include "binding/modules.h"

namespace argand::binding {
namespace {

Napi::Value instructionSets(const Call& call) {
  Napi::Array names = Napi::Array::New(call.env());
  for (uint32_t rank = 0; rank <= static_cast<uint32_t>(bestIsa()); ++rank)
    names[rank] = nameOf(static_cast<Isa>(rank));
  return names;
}

void useInstructionSet(const Call& call) {
  call.instance().isa = static_cast<Isa>(call.integer(0, "rank", 0, static_cast<size_t>(bestIsa())));
}

void setThreads(const Call& call) { call.instance().threads = call.integer(0, "count", 1, Instance::kMaxThreads); }

Napi::Object registerAddon(Napi::Env env, Napi::Object addon) {
  auto* instance = new Instance;
  env.SetInstanceData(instance);
  instance->arrayBufferConstructor = Napi::Persistent(env.Global().Get("ArrayBuffer").As<Napi::Function>());
  instance->promiseConstructor = Napi::Persistent(env.Global().Get("Promise").As<Napi::Function>());

  Exports exports(addon, *instance);
  exports.add<instructionSets>("instructionSets");
  exports.add<useInstructionSet>("useInstructionSet");
  exports.add<setThreads>("setThreads");

  const auto module = [&](const char* name) {
    const Napi::Object object = Napi::Object::New(env);
    addon.Set(name, object);
    return Exports(object, *instance);
  };
  exportFft(module("fft"));
  exportRoots(module("roots"));
  exportField(module("field"));
  exportSignal(module("signal"));
  return addon;
}

}  // namespace

NODE_API_MODULE(argand, registerAddon)

}  // namespace argand::binding
