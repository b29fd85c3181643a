#include "binding/call.h"

#include <new>
#include <string>

namespace argand::binding {
namespace {

template <class Error>
Napi::Error coded(Napi::Env env, const char* code, const std::string& message) {
  Napi::Error error = Error::New(env, message);
  error.Set("code", code);
  return error;
}

const char* describe(napi_typedarray_type type) {
  switch (type) {
    case napi_float64_array:
      return "a Float64Array";
    case napi_uint8_array:
      return "a Uint8Array";
    case napi_int32_array:
      return "an Int32Array";
    case napi_uint32_array:
      return "a Uint32Array";
    default:
      return "a BigUint64Array";
  }
}

}  // namespace

void Call::failType(const char* name, napi_typedarray_type expected) const { failType(name, describe(expected)); }

void Call::failInteger(const char* name, size_t min, size_t max) const {
  const std::string range = std::to_string(min) + " to " + std::to_string(max);
  failRange((std::string(name) + " must be an integer from " + range).c_str());
}

void Call::failType(const char* name, const char* expected) const {
  throw coded<Napi::TypeError>(env(), "ERR_ARGAND_TYPE", std::string(name) + " must be " + expected);
}

void Call::failLength(const char* name, size_t expected, size_t actual) const {
  throw coded<Napi::RangeError>(
      env(), "ERR_ARGAND_LENGTH",
      std::string(name) + " must have length " + std::to_string(expected) + ", got " + std::to_string(actual));
}

void Call::failOverlap(const char* names) const {
  throw coded<Napi::RangeError>(env(), "ERR_ARGAND_OVERLAP", std::string(names) + " overlap in memory");
}

void Call::failRange(const char* message) const { throw coded<Napi::RangeError>(env(), "ERR_ARGAND_RANGE", message); }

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
