import fc from 'fast-check';

// Fixed, so that a failure repeats. SQPO_SEED and SQPO_RUNS explore further.
fc.configureGlobal({
  seed: Number(process.env.SQPO_SEED ?? 2019),
  numRuns: Number(process.env.SQPO_RUNS ?? 100),
});
