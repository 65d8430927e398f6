import { readdirSync } from 'node:fs';
import { Socket } from 'node:net';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { generate } from '../../src/index.js';
import { tempFolder } from '../support/paths.js';
import { lacksRealSpecs, oas32WithRemoteRef } from '../support/real-specs.js';

describe.skipIf(lacksRealSpecs())('the OpenAPI 3.2 document that refers to another site', () => {
  test('is refused by the name of the reference, with no request made', async () => {
    const refuse = () => {
      throw new Error('No connection is to be made.');
    };
    const fetch = vi.spyOn(globalThis, 'fetch').mockImplementation(refuse);
    const connect = vi.spyOn(Socket.prototype, 'connect').mockImplementation(refuse);
    onTestFinished(() => void vi.restoreAllMocks());
    const cwd = tempFolder();

    await expect(generate({ input: oas32WithRemoteRef.input, cwd })).rejects.toMatchObject({
      name: 'SdkpressError',
      message: expect.stringContaining('https://example.com/api/openapi.json'),
      diagnostics: [{ line: 69, fix: expect.stringContaining('allowRefs') }],
    });
    expect(fetch).not.toHaveBeenCalled();
    expect(connect).not.toHaveBeenCalled();
    expect(readdirSync(cwd)).toEqual([]);
  });
});
