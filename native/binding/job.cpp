#include "binding/job.h"

#include <memory>
#include <new>
#include <string>
#include <utility>

#include "binding/deferred.h"
#include "binding/errors.h"
#include "runtime/aligned.h"
#include "runtime/progress.h"

namespace argand::binding {
namespace {

class Worker : public Napi::AsyncWorker {
 public:
  Worker(const Arguments& call, Napi::Array arrays, std::function<void(const Executor&)> work)
      : Napi::AsyncWorker(call.env(), "argand"),
        arrays_(Napi::Persistent(arrays)),
        work_(std::move(work)),
        pool_(call.instance().pool),
        threads_(call.instance().threads) {}

  Deferred result;
  const std::shared_ptr<Progress> progress = std::make_shared<Progress>();

 private:
  void Execute() override {
    try {
      const Executor executor(*pool_, threads_, progress.get());
      executor.checkpoint(0);
      work_(executor);
    } catch (...) {
      failure_ = std::current_exception();
    }
  }

  void OnOK() override {
    try {
      if (failure_)
        result.reject.Call({toError(Env(), failure_).Value()});
      else
        result.resolve.Call({arrays_.Value()});
    } catch (const Napi::Error&) {
      // The JavaScript thread is being terminated, so nobody awaits the result.
    }
  }

  Napi::Reference<Napi::Array> arrays_;
  std::function<void(const Executor&)> work_;
  std::shared_ptr<ThreadPool> pool_;
  size_t threads_;
  std::exception_ptr failure_;
};

}  // namespace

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
  const Napi::Env env = call_.env();
  auto worker = std::make_unique<Worker>(call_, arrays_, std::move(work));
  const std::shared_ptr<Progress> progress = worker->progress;
  Napi::Object handle = Napi::Object::New(env);
  handle.Set("result", worker->result.open(call_.instance().promiseConstructor));
  handle.Set("cancel", Napi::Function::New(env, [progress](const Napi::CallbackInfo&) { progress->cancelled = true; }));
  handle.Set("progress", Napi::Function::New(env, [progress](const Napi::CallbackInfo& info) {
               return Napi::Number::New(info.Env(), progress->fraction);
             }));
  worker.release()->Queue();
  return handle;
}

}  // namespace argand::binding
