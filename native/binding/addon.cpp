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

// Every export runs in the default floating-point mode, so this one has only to call back. An exception stays pending.
Napi::Value callInDefaultFloatMode(const Call& call) {
  const Napi::Env env = call.arguments().env();
  const Napi::Value action = call.arguments().at(0);
  if (!action.IsFunction()) call.arguments().fail("ERR_ARGAND_TYPE", "action must be a function");
  napi_value result = nullptr;
  napi_call_function(env, env.Undefined(), action, 0, nullptr, &result);
  return {env, result};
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
  exports.add<callInDefaultFloatMode>("callInDefaultFloatMode");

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
