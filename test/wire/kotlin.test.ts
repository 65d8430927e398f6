import { describe } from 'vitest';
import { lacksKotlin } from '../support/kotlin.js';
import { wireSuite } from './harness/suite.js';
import { runDriver } from './kotlin/run.js';

describe.skipIf(lacksKotlin())('Kotlin', () => {
  wireSuite({
    name: 'OkHttp',
    edition: 2,
    run: runDriver,
    forgiving: false,
    unsupported: {
      'field-requests/bytes-in-a-typeless-part':
        'A value of any type is a JsonElement, which cannot hold bytes.',
    },
  });
});
