// The host that the entry points are compiled for. Each defines the same names in the namespace `host`:
//   Arguments      the raw arguments of one call, and the state of the thread that made it
//   Job, Started   work that runs off the JavaScript thread, and what JavaScript gets for it
//   Holds, Holder  values that stay alive for as long as JavaScript keeps an object
//   Exports        the object through which JavaScript reaches one module
//   kCacheBudget   the bytes that a cache of tables may keep
#pragma once

#ifdef __wasm__
#include "wasm/exports.h"
#else
#include "binding/arguments.h"
#include "binding/exports.h"
#include "binding/holds.h"
#include "binding/job.h"
#endif

namespace argand::entry {
#ifdef __wasm__
namespace host = wasm;
#else
namespace host = binding;
#endif
}  // namespace argand::entry
