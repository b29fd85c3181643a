#include "binding/errors.h"

#include <new>
#include <string>
#include <string_view>

#include "binding/arguments.h"

namespace argand::binding {
namespace {

template <class Error>
Napi::Error coded(Napi::Env env, const char* code, const std::string& message) {
  Napi::Error error = Error::New(env, message);
  error.Set("code", code);
  return error;
}

}  // namespace

void Arguments::fail(const char* code, const std::string& message) const {
  if (std::string_view(code) == "ERR_ARGAND_TYPE") throw coded<Napi::TypeError>(env(), code, message);
  throw coded<Napi::RangeError>(env(), code, message);
}

Napi::Error toError(Napi::Env env, std::exception_ptr failure) {
  try {
    std::rethrow_exception(failure);
  } catch (const Napi::Error& error) {
    return error;
  } catch (const Cancelled&) {
    return coded<Napi::Error>(env, "ERR_ARGAND_CANCELLED", "the job was cancelled");
  } catch (const std::bad_alloc&) {
    return coded<Napi::RangeError>(env, "ERR_ARGAND_MEMORY", "not enough memory for this call");
  } catch (const std::exception& error) {
    return coded<Napi::RangeError>(env, "ERR_ARGAND_RANGE", error.what());
  }
}

}  // namespace argand::binding
