// A file native/entry/NAME.cpp defines one Module, whose entry points have the shape of the interface in
// lib/NAME/kernels.ts. Both hosts find it by that alone.
#pragma once

#include "entry/call.h"

namespace argand::entry {

class Exports {
 public:
  explicit Exports(host::Exports exports) : exports_(exports) {}

  // `function` takes a const Call&. It returns nothing, a bool, an int, a double, a Started or a Holder.
  template <auto function>
  void add(const char* name) {
    exports_.add<Call, function>(name);
  }

 private:
  host::Exports exports_;
};

// Defining one at namespace scope adds it to the list that starts at Module::first.
struct Module {
  Module(const char* name, void (*define)(Exports)) : name(name), define(define), next(first) { first = this; }

  static inline const Module* first = nullptr;

  const char* name;
  void (*define)(Exports);
  const Module* next;
};

}  // namespace argand::entry
