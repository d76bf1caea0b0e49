import fc from 'fast-check';
import { afterEach } from 'vitest';
import { checkCases, runs } from './properties';

// Fixed, so that a failure repeats. SQPO_SEED and SQPO_RUNS explore further.
fc.configureGlobal({ seed: Number(process.env.SQPO_SEED ?? 2019), numRuns: runs(100) });

afterEach(checkCases);
