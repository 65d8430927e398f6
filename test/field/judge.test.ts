import { expect, test } from 'vitest';
import { judge } from './judge.js';

const server = {
  calls: ['read', 'read all'],
  expectedFailures: [{ call: 'read all', cause: 'A wrong type.', errors: { go: /"items"/ } }],
};

test.each([
  ['python', 'ok read\nok read all', 2, []],
  ['go', 'ok read\nfailed read all: "items" is no text', 1, ['read all']],
])('accepts what is expected of %s', (pack, output, worked, expected) => {
  expect(judge(server, pack, output)).toEqual({ worked, expected, surprises: [] });
});

test.each([
  ['python', 'ok read\nfailed read all: "items" is no text', 'read all: "items" is no text'],
  ['go', 'ok read\nfailed read all: refused', 'read all: refused (expected /"items"/)'],
  ['go', 'ok read\nok read all', 'read all: it worked, but is listed as a failure'],
  ['python', 'ok read all', 'read: the program did not make this call'],
  ['python', 'ok read\nok read all\nok write', 'the program also printed: ok write'],
])('is surprised if %s prints %j', (pack, output, surprise) => {
  expect(judge(server, pack, output).surprises).toEqual([surprise]);
});
