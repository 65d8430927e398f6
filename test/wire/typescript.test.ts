import { wireSuite } from './harness/suite.js';
import { runTypeScript } from './typescript/run.js';

const NEEDS_BIGINT = 'A number cannot hold it: this needs `int64: bigint`.';
const FORBIDDEN = { 'field-requests/trace': '`fetch` forbids TRACE.' };

for (const edition of [1, 2] as const)
  wireSuite({
    name: `TypeScript in edition ${edition}`,
    edition,
    run: (job) => runTypeScript(job),
    tellsVariants: false,
    unsupported: {
      'parameters/query-int64': NEEDS_BIGINT,
      'models/int64': NEEDS_BIGINT,
      'streams/int64': NEEDS_BIGINT,
      'field-values/large-integer-or-number': NEEDS_BIGINT,
      ...FORBIDDEN,
      'hard-cases/int64-bounds-and-precision': NEEDS_BIGINT,
    },
  });

wireSuite({
  name: 'TypeScript with bigint and Date',
  run: (job) => runTypeScript(job, { int64: 'bigint', dates: 'date' }),
  tellsVariants: false,
  unsupported: FORBIDDEN,
});

wireSuite({
  name: 'TypeScript with flat arguments and camel case',
  edition: 2,
  run: (job) =>
    runTypeScript(job, { int64: 'bigint', dates: 'date', arguments: 'flat', casing: 'camel' }),
  tellsVariants: false,
  unsupported: FORBIDDEN,
});
