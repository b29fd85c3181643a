#include "entry/call.h"

#include <string>

namespace argand::entry {

void Call::failType(const char* name, Element expected) const {
  constexpr const char* kNames[] = {"a Float64Array", "a Float32Array", "a Uint8Array",
                                    "an Int32Array",  "a Uint32Array",  "a BigUint64Array"};
  failType(name, kNames[static_cast<size_t>(expected)]);
}

void Call::failType(const char* name, const char* expected) const {
  arguments_.fail("ERR_ARGAND_TYPE", std::string(name) + " must be " + expected);
}

void Call::failInteger(const char* name, size_t min, size_t max) const {
  const std::string range = std::to_string(min) + " to " + std::to_string(max);
  arguments_.fail("ERR_ARGAND_RANGE", std::string(name) + " must be an integer from " + range);
}

void Call::failLength(const char* name, uint64_t expected, size_t actual) const {
  const std::string lengths = std::to_string(expected) + ", got " + std::to_string(actual);
  arguments_.fail("ERR_ARGAND_LENGTH", std::string(name) + " must have length " + lengths);
}

void Call::failOverlap(const char* names) const {
  arguments_.fail("ERR_ARGAND_OVERLAP", std::string(names) + " overlap in memory");
}

void Call::failRange(const char* message) const { arguments_.fail("ERR_ARGAND_RANGE", message); }

}  // namespace argand::entry
