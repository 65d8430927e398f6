import { describe } from 'vitest';
import { lacksPython } from '../support/python.js';
import { wireSuite } from './harness/suite.js';
import { runPython } from './python/run.js';

describe.skipIf(lacksPython())('Python', () => {
  wireSuite({ name: 'sync', run: (job) => runPython(job, 'sync') });
  wireSuite({ name: 'async', run: (job) => runPython(job, 'async') });
});
