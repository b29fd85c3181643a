// A minimal test harness for the C++ that runs without Node. Each test gets the instruction set under test.
#pragma once

#include "runtime/isa.h"

namespace argand::test {

bool add(const char* name, void (*body)(Isa));
[[noreturn]] void fail(const char* condition, const char* file, int line);

}  // namespace argand::test

#define TEST(name)                                                \
  static void name(argand::Isa);                                  \
  static const bool name##Added = argand::test::add(#name, name); \
  static void name([[maybe_unused]] argand::Isa isa)

#define CHECK(...) ((__VA_ARGS__) ? void() : argand::test::fail(#__VA_ARGS__, __FILE__, __LINE__))
