import fc from 'fast-check';
import { expect, test } from 'vitest';
import { imported } from '../../src/pack/toolkit/imports.js';
import { FileBuffer } from '../../src/render/file-buffer.js';
import { IMPORTS_SLOT } from '../../src/render/helpers.js';

function bufferOf(pieces) {
  const buffer = new FileBuffer();
  for (const piece of pieces) buffer.add(piece);
  return buffer.finish((modules) =>
    modules.map(({ from, names }) => `${from}: ${names}\n`).join(''),
  );
}

test.each([
  ['\n\na  \n \nb\n\n', 'a\n\nb\n'],
  [' \n\n', ''],
  [`h\n\n${IMPORTS_SLOT}\n\n${imported('z', 'm')}${imported('y', 'm')}`, 'h\n\nm: y,z\n\nzy\n'],
  [`h\n\n${IMPORTS_SLOT}\n\nb`, 'h\n\nb\n'],
])('%j is written as %j', (text, expected) => {
  expect(bufferOf([text]).text()).toBe(expected);
});

test('a file is the same wherever its text is cut into batches, as text and as bytes', () => {
  const pieces = fc.array(fc.constantFrom('a', ' ', '\n', '\n\n', '’', '🙂', imported('b', 'm')));
  const property = fc.property(pieces, pieces, (before, after) => {
    const all = [...before, IMPORTS_SLOT, ...after];
    const whole = bufferOf([all.join('')]).text();
    expect(bufferOf(all).text()).toBe(whole);
    expect(String(bufferOf(all).bytes())).toBe(whole);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
