// Jobs have threads of their own. On libuv's pool, four long ones would keep every file read and DNS lookup waiting.
#include "binding/background.h"

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <utility>

#include "binding/deferred.h"
#include "binding/errors.h"
#include "runtime/job_queue.h"
#include "runtime/progress.h"

namespace argand::binding {
namespace {

// As many jobs run at once as on libuv's pool.
size_t queueWidth() {
  const char* const setting = std::getenv("UV_THREADPOOL_SIZE");
  return setting ? std::clamp(std::atoi(setting), 1, 1024) : 4;
}

// One queue serves every Worker. It is never destroyed, so the process exits without waiting for its jobs.
JobQueue& queue() {
  static JobQueue& shared = *new JobQueue(queueWidth());
  return shared;
}

// All but run() is for the JavaScript thread.
class Background final : public JobQueue::Job {
 public:
  Background(const Instance& instance, Napi::Array outputs, std::function<void(const Executor&)> work)
      : outputs_(Napi::Persistent(outputs)), work_(std::move(work)), pool_(instance.pool), threads_(instance.threads) {}

  // From here on the job is owned by its thread-safe function, which also keeps the event loop alive.
  static void start(Napi::Env env, const std::shared_ptr<Background>& job) {
    auto owner = std::make_unique<std::shared_ptr<Background>>(job);
    if (napi_create_threadsafe_function(env, nullptr, nullptr, Napi::String::New(env, "argand"), 0, 1, owner.get(),
                                        finalize, job.get(), settle, &job->done_) != napi_ok) {
      throw Napi::Error::New(env);
    }
    owner.release();
    try {
      queue().submit(*job);
    } catch (...) {
      napi_release_threadsafe_function(job->done_, napi_tsfn_release);
      throw;
    }
  }

  void run() noexcept override {
    try {
      const Executor executor(*pool_, threads_, progress.get());
      executor.checkpoint(0);
      work_(executor);
    } catch (...) {
      failure_ = std::current_exception();
    }
    // A function that is closing has already let go of this thread.
    if (napi_call_threadsafe_function(done_, nullptr, napi_tsfn_nonblocking) != napi_closing)
      napi_release_threadsafe_function(done_, napi_tsfn_release);
  }

  // A job that still waits fails here, at its first checkpoint, and so frees its memory without waiting for its turn.
  void cancel() {
    progress->cancelled = true;
    if (queue().withdraw(*this)) run();
  }

  Deferred result;
  const std::shared_ptr<Progress> progress = std::make_shared<Progress>();

 private:
  static void settle(napi_env env, napi_value, void* context, void*) {
    if (!env) return;
    Background& job = *static_cast<Background*>(context);
    job.work_ = nullptr;
    try {
      if (job.failure_)
        job.result.reject.Call({toError(env, job.failure_).Value()});
      else
        job.result.resolve.Call({job.outputs_.Value()});
    } catch (const Napi::Error&) {
      // The JavaScript thread is being terminated, so nobody awaits the result.
    }
  }

  // Runs after settle(), or when a Worker ends first. The job must then stop before the Worker's arrays are freed.
  static void finalize(napi_env, void* data, void*) {
    const std::unique_ptr<std::shared_ptr<Background>> owner(static_cast<std::shared_ptr<Background>*>(data));
    Background& job = **owner;
    job.progress->cancelled = true;
    if (!queue().withdraw(job)) queue().waitFor(job);
  }

  Napi::Reference<Napi::Array> outputs_;
  std::function<void(const Executor&)> work_;
  std::shared_ptr<ThreadPool> pool_;
  size_t threads_;
  std::exception_ptr failure_;
  napi_threadsafe_function done_ = nullptr;
};

}  // namespace

Napi::Object startInBackground(const Instance& instance, Napi::Array outputs,
                               std::function<void(const Executor&)> work) {
  const Napi::Env env = outputs.Env();
  const auto job = std::make_shared<Background>(instance, outputs, std::move(work));
  const auto cancel = [weak = std::weak_ptr(job)](const Napi::CallbackInfo&) {
    if (const auto alive = weak.lock()) alive->cancel();
  };
  const auto progress = [shared = job->progress](const Napi::CallbackInfo& info) {
    return Napi::Number::New(info.Env(), shared->fraction);
  };
  Napi::Object handle = Napi::Object::New(env);
  handle.Set("result", job->result.open(instance.promiseConstructor));
  handle.Set("cancel", Napi::Function::New(env, cancel));
  handle.Set("progress", Napi::Function::New(env, progress));
  Background::start(env, job);
  return handle;
}

}  // namespace argand::binding
