import { describe } from 'vitest';
import { lacksPython } from '../support/python.js';
import { wireSuite } from './harness/suite.js';
import { runPython } from './python/run.js';

const withOptions = (job, added) => ({
  ...job,
  options: Object.fromEntries(
    Object.keys(job.specs).map((name) => [name, { ...job.options[name], ...added }]),
  ),
});

describe.skipIf(lacksPython())('Python', () => {
  wireSuite({ name: 'sync in edition 1', run: (job) => runPython(job, 'sync') });
  wireSuite({
    name: 'sync in edition 2, with flat arguments',
    edition: 2,
    run: (job) => runPython(withOptions(job, { arguments: 'flat' }), 'sync'),
    unsupported: {
      'field-values/missing-required-field-stays-out': 'A required argument cannot be left out.',
    },
  });
  wireSuite({ name: 'async in edition 2', edition: 2, run: (job) => runPython(job, 'async') });
});
