// Node-API on Windows x64. An import table must name the file that it imports from, but the host may be node.exe,
// Electron, or an application of any name. So each function is defined here, as a jump to the host's own.
#include <windows.h>

namespace {

// The library also stays loaded after the last Worker that used it, since other threads may hold its thread-locals.
HMODULE findHost() {
  HMODULE self;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                     reinterpret_cast<LPCWSTR>(&findHost), &self);
  const HMODULE embedded = GetModuleHandleW(L"libnode.dll");
  return embedded ? embedded : GetModuleHandleW(nullptr);
}

const HMODULE host = findHost();

}  // namespace

#define ARGAND_FORWARD(name)                                       \
  extern "C" {                                                     \
  [[gnu::used]] FARPROC host_##name = GetProcAddress(host, #name); \
  [[gnu::naked]] void name() { asm("jmp *host_" #name "(%rip)"); } \
  }

// ARGAND_FORWARD(name) for every function of Node-API 8, which the build lists from Node's headers.
#include "node_api_names.inc"
