// Registers the addon. Its shape is the `Addon` of lib/backend/host.ts.
#include <napi.h>

#include "entry/module.h"

namespace argand::binding {
namespace {

using entry::Call;

Napi::Value instructionSets(const Call& call) {
  Napi::Array names = Napi::Array::New(call.arguments().env());
  for (uint32_t rank = 0; rank <= static_cast<uint32_t>(bestIsa()); ++rank)
    names[rank] = nameOf(static_cast<Isa>(rank));
  return names;
}

void useInstructionSet(const Call& call) { call.arguments().instance().isa = call.choice(0, "rank", bestIsa()); }

void setThreads(const Call& call) {
  call.arguments().instance().threads = call.integer(0, "count", 1, Instance::kMaxThreads);
}

Napi::Object registerAddon(Napi::Env env, Napi::Object addon) {
  auto* instance = new Instance;
  env.SetInstanceData(instance);
  instance->arrayBufferConstructor = Napi::Persistent(env.Global().Get("ArrayBuffer").As<Napi::Function>());
  instance->promiseConstructor = Napi::Persistent(env.Global().Get("Promise").As<Napi::Function>());

  entry::Exports exports({addon, *instance});
  exports.add<instructionSets>("instructionSets");
  exports.add<useInstructionSet>("useInstructionSet");
  exports.add<setThreads>("setThreads");

  for (const entry::Module* module = entry::Module::first; module; module = module->next) {
    const Napi::Object object = Napi::Object::New(env);
    addon.Set(module->name, object);
    module->define(entry::Exports({object, *instance}));
  }
  return addon;
}

}  // namespace

NODE_API_MODULE(argand, registerAddon)

}  // namespace argand::binding
