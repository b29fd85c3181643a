// native-tests [SET]: runs every test on that instruction set, or on each that the processor has.
#include <cstdio>
#include <cstring>
#include <stdexcept>
#include <string>
#include <vector>

#include "check.h"

namespace argand::test {
namespace {

struct Test {
  const char* name;
  void (*body)(Isa);
};

std::vector<Test>& tests() {
  static std::vector<Test> all;
  return all;
}

bool passes(const Test& test, Isa isa) {
  try {
    test.body(isa);
    return true;
  } catch (const std::exception& error) {
    std::printf("%s on %s: %s\n", test.name, nameOf(isa), error.what());
    return false;
  }
}

}  // namespace

bool add(const char* name, void (*body)(Isa)) {
  tests().push_back({name, body});
  return true;
}

void fail(const char* condition, const char* file, int line) {
  throw std::logic_error(std::string(file) + ":" + std::to_string(line) + ": " + condition);
}

}  // namespace argand::test

int main(int count, char** arguments) {
  using namespace argand;
  int passed = 0, failed = 0;
  for (int rank = 0; rank <= static_cast<int>(bestIsa()); ++rank) {
    const Isa isa = static_cast<Isa>(rank);
    if (count > 1 && std::strcmp(arguments[1], nameOf(isa)) != 0) continue;
    for (const auto& each : test::tests()) ++(test::passes(each, isa) ? passed : failed);
  }
  std::printf("%d passed, %d failed\n", passed, failed);
  return failed > 0 || passed == 0;
}
