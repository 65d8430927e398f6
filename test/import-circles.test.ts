import { expect, test } from 'vitest';
import { cycles, groupBy } from '../src/collections.js';
import { importsIn } from './support/imports.js';

/** A folder of `src`, or a file that lies directly in it. */
const partOf = (path = ''): string | undefined => path.split('/')[1]?.replace(/\.[jt]s$/, '');

test('the folders of src import each other without circles, not even for types', () => {
  const crossings = importsIn('src').filter(
    ({ file, target }) => target !== undefined && partOf(file) !== partOf(target),
  );
  expect(crossings).not.toEqual([]);
  const byPart = groupBy(crossings, ({ file }) => partOf(file));
  const circles = cycles([...byPart.keys()], (part) =>
    (byPart.get(part) ?? []).map(({ target }) => partOf(target)),
  );
  const inCircles = crossings.filter(
    ({ file, target }) =>
      circles.has(partOf(file)) && circles.get(partOf(file)) === circles.get(partOf(target)),
  );
  expect(inCircles.map(({ file, target }) => `${file} -> ${target}`)).toEqual([]);
});
