// A module of its own, which undoes `encode` of lib/wasm/embedding.ts. JavaScript would be interpreted for most of this
// loop, and take longer than all the rest of the start.
#include <stdint.h>

// The bytes overwrite the start of the text.
__attribute__((export_name("decode"))) void decode(uint8_t* text, uint32_t length, const uint8_t* byRank) {
  constexpr unsigned kFirstCharacter = 35, kPlainRanks = 88;
  const uint8_t* from = text;
  for (uint32_t to = 0; to < length; ++to) {
    unsigned rank = *from++ - kFirstCharacter;
    if (rank > kPlainRanks) rank = (rank - kPlainRanks) * kPlainRanks + *from++ - kFirstCharacter;
    text[to] = byRank[rank];
  }
}
