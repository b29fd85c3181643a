#include "binding/job.h"

#include <new>
#include <string>
#include <utility>

#include "binding/background.h"
#include "runtime/aligned.h"

namespace argand::binding {

void* Job::addArray(entry::Element element, size_t length, size_t itemBytes) {
  const Napi::Env env = call_.env();
  // napi_create_arraybuffer aborts the process when memory runs out; the constructor throws.
  Napi::Object buffer;
  try {
    buffer = call_.instance().arrayBufferConstructor.New({Napi::Number::New(env, 1.0 * length * itemBytes)});
  } catch (const Napi::Error&) {
    throw std::bad_alloc();
  }
  napi_value array;
  void* data;
  if (napi_create_typedarray(env, arrayTypeOf(element), length, buffer, 0, &array) != napi_ok ||
      napi_get_arraybuffer_info(env, buffer, &data, nullptr) != napi_ok) {
    throw Napi::Error::New(env);
  }
  // Defined, not assigned: a setter on Array.prototype would be handed the array.
  arrays_.DefineProperty(
      Napi::PropertyDescriptor::Value(std::to_string(arrays_.Length()).c_str(), array, napi_default_jsproperty));
  // The copy into a fresh output holds the event loop, and is mostly page faults.
  preferHugePages(data, length * itemBytes);
  return data;
}

Napi::Value Job::start(std::function<void(const Executor&)> work) {
  return startInBackground(call_.instance(), arrays_, std::move(work));
}

}  // namespace argand::binding
