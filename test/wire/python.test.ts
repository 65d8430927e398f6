import { describe } from 'vitest';
import { lacksPython } from '../support/python.js';
import { wireSuite } from './harness/suite.js';
import { runPython } from './python/run.js';

describe.skipIf(lacksPython())('Python', () => {
  wireSuite({ name: 'sync in edition 1', run: (job) => runPython(job, 'sync') });
  wireSuite({ name: 'sync in edition 2', edition: 2, run: (job) => runPython(job, 'sync') });
  wireSuite({ name: 'async in edition 2', edition: 2, run: (job) => runPython(job, 'async') });
});
