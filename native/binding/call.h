// One call from JavaScript: its arguments, checked, and its failures, as coded errors.
//
// Arguments are positional numbers, booleans and typed arrays. Reading them runs no JavaScript, so nothing can detach
// or resize a buffer between the check and the kernel. Another thread may still write to a shared buffer at any
// time: a value that serves as an index or a length must be copied before it is checked.
#pragma once

#include <napi.h>

#include <cstdint>
#include <exception>
#include <span>
#include <type_traits>

#include "binding/instance.h"

namespace argand::binding {

class Call {
 public:
  explicit Call(const Napi::CallbackInfo& info) : info_(info) {}

  Napi::Env env() const { return info_.Env(); }
  Instance& instance() const { return *static_cast<Instance*>(info_.Data()); }

  // Whether the argument is anything but undefined.
  bool has(size_t index) const { return !info_[index].IsUndefined(); }

  bool boolean(size_t index, const char* name) const {
    bool value;
    if (napi_get_value_bool(env(), info_[index], &value) != napi_ok) failType(name, "a boolean");
    return value;
  }

  double number(size_t index, const char* name) const {
    double value;
    if (napi_get_value_double(env(), info_[index], &value) != napi_ok) failType(name, "a number");
    return value;
  }

  size_t integer(size_t index, const char* name, size_t min, size_t max) const {
    const double value = number(index, name);
    const int64_t whole = value >= 0 && value <= 0x1p53 ? static_cast<int64_t>(value) : 0;
    const auto result = static_cast<uint64_t>(whole);
    if (static_cast<double>(whole) != value || result < min || result > max) failInteger(name, min, max);
    return result;
  }

  // The elements of the typed array of T. A detached array is empty.
  template <class T>
  std::span<T> array(size_t index, const char* name) const {
    constexpr napi_typedarray_type kWanted = arrayTypeOf<std::remove_const_t<T>>();
    // A host leaves `type` alone for a kind of array that its Node-API has no name for.
    napi_typedarray_type type = napi_int8_array;
    void* data = nullptr;
    size_t length = 0;
    const napi_status status = napi_get_typedarray_info(env(), info_[index], &type, &length, &data, nullptr, nullptr);
    if (status != napi_ok || type != kWanted) failType(name, kWanted);
    return {static_cast<T*>(data), length};
  }
  template <class T>
  std::span<T> array(size_t index, const char* name, size_t length) const {
    const std::span<T> found = array<T>(index, name);
    if (found.size() != length) failLength(name, length, found.size());
    return found;
  }

  template <class A, class B>
  void requireDisjoint(std::span<A> a, std::span<B> b, const char* names) const {
    const auto startA = reinterpret_cast<uintptr_t>(a.data()), startB = reinterpret_cast<uintptr_t>(b.data());
    if (startA < startB + b.size_bytes() && startB < startA + a.size_bytes()) failOverlap(names);
  }
  template <class A, class B>
  void requireSameOrDisjoint(std::span<A> a, std::span<B> b, const char* names) const {
    const bool same = static_cast<const void*>(a.data()) == b.data() && a.size_bytes() == b.size_bytes();
    if (!same) requireDisjoint(a, b, names);
  }
  // Throws a RangeError with this message unless the condition holds.
  void require(bool condition, const char* message) const {
    if (!condition) failRange(message);
  }

  template <class T>
  static constexpr napi_typedarray_type arrayTypeOf() {
    if constexpr (std::is_same_v<T, double>)
      return napi_float64_array;
    else if constexpr (std::is_same_v<T, uint8_t>)
      return napi_uint8_array;
    else if constexpr (std::is_same_v<T, int32_t>)
      return napi_int32_array;
    else if constexpr (std::is_same_v<T, uint32_t>)
      return napi_uint32_array;
    else {
      static_assert(std::is_same_v<T, uint64_t>);
      return napi_biguint64_array;
    }
  }

 private:
  [[noreturn]] void failType(const char* name, napi_typedarray_type expected) const;
  [[noreturn]] void failInteger(const char* name, size_t min, size_t max) const;
  [[noreturn]] void failType(const char* name, const char* expected) const;
  [[noreturn]] void failLength(const char* name, size_t expected, size_t actual) const;
  [[noreturn]] void failOverlap(const char* names) const;
  [[noreturn]] void failRange(const char* message) const;

  const Napi::CallbackInfo& info_;
};

// The JavaScript error for a C++ exception.
Napi::Error toError(Napi::Env env, std::exception_ptr failure);

// The object through which JavaScript reaches one module.
class Exports {
 public:
  Exports(Napi::Object object, Instance& instance) : object_(object), instance_(instance) {}

  // `function` takes a const Call& and returns a Napi::Value or nothing.
  template <auto function>
  void add(const char* name) {
    object_.Set(name, Napi::Function::New<enter<function>>(object_.Env(), name, &instance_));
  }

 private:
  template <auto function>
  static Napi::Value enter(const Napi::CallbackInfo& info) {
    try {
      if constexpr (std::is_void_v<decltype(function(Call(info)))>) {
        function(Call(info));
        return {};
      } else {
        return function(Call(info));
      }
    } catch (...) {
      throw toError(info.Env(), std::current_exception());
    }
  }

  Napi::Object object_;
  Instance& instance_;
};

}  // namespace argand::binding
