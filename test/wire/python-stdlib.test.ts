import { describe } from 'vitest';
import { lacksPython } from '../support/python.js';
import { wireSuite } from './harness/suite.js';
import { runPython } from './python/run.js';

describe.skipIf(lacksPython())('python-stdlib', () => {
  for (const name of ['sync', 'async'] as const) {
    const run = (job) => runPython(job, name, 'python-stdlib');
    wireSuite({ name, run, edition: 2, tellsVariants: false });
  }
});
