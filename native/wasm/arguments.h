// The arguments of one WebAssembly call. An array is copied into the module's memory when it is first asked for, and
// back when the call has succeeded, so a call that fails changes nothing.
#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "entry/elements.h"
#include "entry/states.h"
#include "runtime/executor.h"
#include "runtime/isa.h"
#include "wasm/imports.h"

namespace argand::wasm {

// One argument, as JavaScript describes it before the call.
struct Description {
  // The `Tag` of lib/wasm/protocol.ts. An array's is kArray plus its Element.
  enum Tag { kUndefined, kBoolean, kNumber, kOther, kArray };

  double tag;
  double value;  // or an array's length
};

inline constexpr size_t kMaxArguments = 32;
inline Description descriptions[kMaxArguments];

class Arguments {
 public:
  Isa isa() const { return Isa::baseline; }
  Executor executor() const { return {}; }
  entry::States& states() const;

  bool has(size_t index) const { return descriptions[index].tag != double{Description::kUndefined}; }
  bool isArray(size_t index, entry::Element element) const {
    return descriptions[index].tag == Description::kArray + static_cast<int>(element);
  }

  // Each of these returns whether the argument has the type that is asked for.
  bool read(size_t index, bool& value) const {
    value = descriptions[index].value != 0;
    return descriptions[index].tag == double{Description::kBoolean};
  }
  bool read(size_t index, double& value) const {
    value = descriptions[index].value;
    return descriptions[index].tag == double{Description::kNumber};
  }
  bool read(size_t index, entry::Element element, entry::Access access, void*& data, size_t& length) const;

  bool overlap(std::span<const std::byte> a, std::span<const std::byte> b) const;
  bool split(std::span<const entry::Rows> arrays) const;

  [[noreturn]] void fail(const char* code, const std::string& message) const { js::fail(code, message.c_str()); }

  // Ends the call: copies back the arrays that it wrote, and frees them all.
  void finish() const;
};

}  // namespace argand::wasm
