import { expect, test } from 'vitest';
import { planSettings } from '../../src/client/settings.js';

const identity = { name: '@acme/sdk', version: '1.0 beta', language: 'TypeScript' };
const plan = (options, names = ['apiKey', 'login']) =>
  planSettings(
    options,
    names.map((name) => ({ name })),
    identity,
  );

test('by default, a client names itself and reads no variable', () => {
  expect(plan({})).toEqual({
    userAgent: 'acme-sdk/1.0-beta (TypeScript)',
    errorMessages: false,
    strictAuth: false,
    brackets: false,
    authVariables: [],
  });
});

test.each(['ACME', 'ACME_'])('the prefix %s names a variable for each scheme', (env) => {
  expect(plan({ env })).toMatchObject({
    baseUrlVariable: 'ACME_BASE_URL',
    authVariables: [
      { scheme: 'apiKey', variable: 'ACME_API_KEY' },
      { scheme: 'login', variable: 'ACME_LOGIN' },
    ],
  });
});

test('a map names the only variables that are read', () => {
  const { baseUrlVariable, authVariables } = plan({ env: { apiKey: 'KEY' } });
  expect(baseUrlVariable).toBeUndefined();
  expect(authVariables).toEqual([{ scheme: 'apiKey', variable: 'KEY' }]);
});

test.each([
  [{ userAgent: 'a\r\nX-Other: b' }, /printable ASCII on one line/],
  [{ idempotencyHeader: 'Two words' }, /name of a header/],
  [{ env: 'MY-APP' }, /"MY-APP", which cannot name a variable/],
  [{ env: { apiKey: 7 } }, /7, which cannot name a variable/],
  [{ env: { apikey: 'KEY' } }, /"apikey", which is no security scheme/],
])('refuses %j', (options, message) => {
  expect(() => plan(options)).toThrow(message);
});

test('refuses a prefix that gives two schemes one variable', () => {
  expect(() => plan({ env: 'ACME' }, ['apiKey', 'api_key'])).toThrow(/"api_key" no variable/);
});
