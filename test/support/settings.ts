/** The seed of every property test. */
export const SEED = Number(process.env.ARGAND_TEST_SEED ?? 1);

/** How many times as long as usual the fuzzers, the spoilt calls and the properties of roots go on. */
export const EFFORT = Number(process.env.ARGAND_TEST_EFFORT ?? 1);
