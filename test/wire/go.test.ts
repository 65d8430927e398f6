import { describe } from 'vitest';
import { lacksGo } from '../support/go.js';
import { runDriver } from './go/run.js';
import { wireSuite } from './harness/suite.js';

describe.skipIf(lacksGo())('Go', () => {
  wireSuite({
    name: 'with the race detector',
    edition: 2,
    run: runDriver,
    unsupported: {
      'field-values/missing-required-field-stays-out':
        'A struct cannot tell it from its zero value, without `responses: lenient`.',
    },
  });
});
