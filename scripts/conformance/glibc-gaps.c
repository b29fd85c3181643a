// What Debian's libstdc++ wants of glibc and musl lacks. It is enough to start Bun; the addon uses none of it.

char __libc_single_threaded = 0;

// A thread-local object is never destroyed.
int __cxa_thread_atexit_impl(void) { return 0; }

void __strftime_l(void) { __builtin_trap(); }
void _dl_find_object(void) { __builtin_trap(); }
void arc4random(void) { __builtin_trap(); }
