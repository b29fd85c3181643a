#pragma once

#include <memory>
#include <vector>

namespace argand::entry {

// One object of each type that is asked for, made at first use.
class States {
 public:
  template <class T>
  T& get() {
    static const char kTag = 0;
    for (const Slot& slot : slots_) {
      if (slot.tag == &kTag) return *static_cast<T*>(slot.value.get());
    }
    return *static_cast<T*>(slots_.emplace_back(Slot{&kTag, std::make_shared<T>()}).value.get());
  }

 private:
  struct Slot {
    const void* tag;
    std::shared_ptr<void> value;
  };
  std::vector<Slot> slots_;
};

}  // namespace argand::entry
