// What a module exports, beside its memory. Each is linked with one file of native/entry/.
#include "entry/module.h"

#include <__verbose_abort>
#include <new>

namespace argand::wasm {

// Declares the entry points, and gives the place where their arguments are to be described.
__attribute__((export_name("define"))) Description* define() {
  entry::Module::first->define(entry::Exports({}));
  return descriptions;
}

__attribute__((export_name("enter"))) double enter(EntryPoint* entryPoint) { return entryPoint(); }

}  // namespace argand::wasm

// Without exceptions, the C++ library calls this where it would have thrown std::length_error or std::bad_alloc.
void std::__libcpp_verbose_abort(const char*, ...) noexcept { argand::wasm::js::outOfMemory(); }
void std::__throw_bad_alloc() { argand::wasm::js::outOfMemory(); }
extern "C" void __cxa_pure_virtual() { __builtin_trap(); }
