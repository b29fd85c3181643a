#include "binding/call.h"

#include <cmath>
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

bool Call::boolean(size_t index, const char* name) const {
  bool value;
  if (napi_get_value_bool(env(), info_[index], &value) != napi_ok) failType(name, "a boolean");
  return value;
}

double Call::number(size_t index, const char* name) const {
  double value;
  if (napi_get_value_double(env(), info_[index], &value) != napi_ok) failType(name, "a number");
  return value;
}

size_t Call::integer(size_t index, const char* name, size_t min, size_t max) const {
  const double value = number(index, name);
  if (value >= 0 && value <= 0x1p53) {
    const auto whole = static_cast<int64_t>(value);
    const auto result = static_cast<uint64_t>(whole);
    if (static_cast<double>(whole) == value && result >= min && result <= max) return result;
  }
  failRange(
      (std::string(name) + " must be an integer from " + std::to_string(min) + " to " + std::to_string(max)).c_str());
}

Call::Elements Call::elements(size_t index, const char* name, napi_typedarray_type wanted) const {
  Elements found{};
  // A host leaves `type` alone for a kind of array that its Node-API has no name for.
  napi_typedarray_type type = napi_int8_array;
  const napi_status status =
      napi_get_typedarray_info(env(), info_[index], &type, &found.length, &found.data, nullptr, nullptr);
  if (status != napi_ok || type != wanted) failType(name, describe(wanted));
  return found;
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
