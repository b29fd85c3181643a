#pragma once

#include <cstddef>
#include <list>
#include <map>
#include <memory>

namespace argand {

// Keeps recently used values within a budget in bytes. A value says its size with bytes(). One that is still held
// elsewhere is never dropped, since that would free nothing. Only one thread may use a cache.
template <class Key, class Value>
class Cache {
 public:
  explicit Cache(size_t budget) : budget_(budget) {}
  Cache(const Cache&) = delete;

  // The value for `key`, from make() if it is missing. The reference lasts until the next get or trim, which may
  // also drop a value that alone exceeds the budget; copy it to hold the value for longer.
  template <class Make>
  const std::shared_ptr<Value>& get(const Key& key, const Make& make) {
    if (!entries_.empty() && entries_.front().key == key) return entries_.front().value;
    if (const auto found = index_.find(key); found != index_.end()) {
      entries_.splice(entries_.begin(), entries_, found->second);
      return entries_.front().value;
    }
    const std::shared_ptr<Value> value = make();
    std::list<Entry> added{{key, value, value->bytes()}};
    index_.emplace(key, added.begin());
    entries_.splice(entries_.begin(), added);
    bytes_ += entries_.front().bytes;
    trim();
    return entries_.front().value;
  }

  // Holds a value until the last copy of the result is gone, which must happen on the cache's thread. The cache is
  // then trimmed, since it may have kept more than its budget while the value could not be dropped.
  std::shared_ptr<Value> lend(const std::shared_ptr<Value>& value) {
    return {value.get(), [held = value, lender = std::weak_ptr(self_)](Value*) mutable {
              held.reset();
              if (const auto cache = lender.lock()) (*cache)->trim();
            }};
  }

  bool has(const Key& key) const { return index_.contains(key); }

  // Takes account of a change in the size of the value that get gave last.
  void remeasure() {
    Entry& entry = entries_.front();
    bytes_ += entry.value->bytes() - entry.bytes;
    entry.bytes = entry.value->bytes();
  }

  // Drops the least recently used values until the rest fit.
  void trim() {
    for (auto entry = entries_.end(); bytes_ > budget_ && entry != entries_.begin();) {
      if ((--entry)->value.use_count() > 1) continue;
      bytes_ -= entry->bytes;
      index_.erase(entry->key);
      entry = entries_.erase(entry);
    }
  }

  size_t bytes() const { return bytes_; }

  // Takes effect at the next trim.
  void setBudget(size_t budget) { budget_ = budget; }

 private:
  struct Entry {
    Key key;
    std::shared_ptr<Value> value;
    size_t bytes;
  };

  size_t budget_;
  size_t bytes_ = 0;
  std::list<Entry> entries_;  // most recently used first
  std::map<Key, typename std::list<Entry>::iterator> index_;
  // Lets a loan find this cache, or learn that it is gone.
  const std::shared_ptr<Cache*> self_ = std::make_shared<Cache*>(this);
};

}  // namespace argand
