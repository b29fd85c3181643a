#pragma once

#include <napi.h>

#include <exception>

namespace argand::binding {

// The JavaScript error for a C++ exception.
Napi::Error toError(Napi::Env env, std::exception_ptr failure);

}  // namespace argand::binding
