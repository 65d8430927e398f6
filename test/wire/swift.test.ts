import { describe, expect, it } from 'vitest';
import { lacksSwift, swiftErrors } from '../support/swift.js';
import { wireSuite } from './harness/suite.js';
import { builtFolder, runDriver } from './swift/run.js';

describe.skipIf(lacksSwift())('Swift', () => {
  wireSuite({
    name: 'in Swift 6 mode',
    edition: 2,
    run: runDriver,
    forgiving: false,
    webhooks: false,
    unsupported: {
      'field-requests/bytes-in-a-typeless-part': 'A JSONValue cannot hold bytes.',
    },
  });

  it('builds the same SDKs without a warning in Swift 5 mode', async () => {
    expect(
      await swiftErrors(builtFolder(), 'Sources/SDK', 5, ['-c', '-Onone', '-o', 'sdk.o']),
    ).toBe('');
  });
});
