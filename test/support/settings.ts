/** The seed of every property test. */
export const SEED = Number(process.env.ARGAND_TEST_SEED ?? 1);

/** How many times as long as usual the fuzzers and the spoilt calls go on. */
export const EFFORT = Number(process.env.ARGAND_TEST_EFFORT ?? 1);
