import { packDriver, wireSuite } from './harness/suite.js';

const NEEDS_BIGINT = 'A number cannot hold it: this needs `int64: bigint`.';
const plain = await packDriver('typescript', { int64: 'number', dates: 'string' });

for (const edition of [1, 2] as const)
  wireSuite({
    ...plain,
    name: `TypeScript in edition ${edition}`,
    edition,
    unsupported: {
      ...plain.unsupported,
      'parameters/query-int64': NEEDS_BIGINT,
      'models/int64': NEEDS_BIGINT,
      'streams/int64': NEEDS_BIGINT,
      'field-values/large-integer-or-number': NEEDS_BIGINT,
      'hard-cases/int64-bounds-and-precision': NEEDS_BIGINT,
    },
  });

wireSuite({ ...(await packDriver('typescript')), name: 'TypeScript with bigint and Date' });

wireSuite({
  ...(await packDriver('typescript', { arguments: 'flat', casing: 'camel' })),
  name: 'TypeScript with flat arguments and camel case',
  edition: 2,
});
