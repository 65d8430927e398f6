import fc from 'fast-check';
import { expect, test } from 'vitest';
import { imported } from '../../src/pack/toolkit/imports.js';
import { IMPORTS_SLOT } from '../../src/render/helpers.js';
import { Sheet } from '../../src/render/sheet.js';

function sheetOf(pieces) {
  const sheet = new Sheet();
  for (const piece of pieces) sheet.add(piece);
  return sheet.finish((modules) => modules.map((own) => `${own.from}: ${own.names}\n`).join(''));
}

test.each([
  ['\n\na  \n \nb\n\n', 'a\n\nb\n'],
  [' \n\n', ''],
  [`h\n\n${IMPORTS_SLOT}\n\n${imported('z', 'm')}${imported('y', 'm')}`, 'h\n\nm: y,z\n\nzy\n'],
  [`h\n\n${IMPORTS_SLOT}\n\nb`, 'h\n\nb\n'],
])('%j is written as %j', (text, expected) => {
  expect(sheetOf([text]).text()).toBe(expected);
});

test('a file is the same wherever its text is cut into batches, as text and as bytes', () => {
  const pieces = fc.array(fc.constantFrom('a', ' ', '\n', '\n\n', '’', '🙂', imported('b', 'm')));
  const property = fc.property(pieces, pieces, (before, after) => {
    const all = [...before, IMPORTS_SLOT, ...after];
    const whole = sheetOf([all.join('')]).text();
    expect(sheetOf(all).text()).toBe(whole);
    expect(String(sheetOf(all).bytes())).toBe(whole);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
