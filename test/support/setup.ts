import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.ARGAND_TEST_SEED ?? 1) });
