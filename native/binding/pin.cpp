// Keeps the addon loaded after the last Worker that used it, since its threads outlive that Worker. Linux has a linker
// flag for this, and macOS has none.
#ifdef __APPLE__
#include <dlfcn.h>

namespace {

[[gnu::constructor]] void pin() {
  Dl_info self;
  if (dladdr(reinterpret_cast<void*>(&pin), &self)) dlopen(self.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

}  // namespace
#endif
