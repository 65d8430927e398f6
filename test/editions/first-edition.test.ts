import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { tempFolder } from '../support/paths.js';
import { petSpec, read } from '../support/project.js';

const LATE = `name: late
description: A pack that starts at edition 2
viewModel: 1
firstEdition: 2
options: { errorMessages: { type: boolean, default: false, description: On in edition 2. } }
files: [{ template: out.hbs, output: out.txt }]
`;

async function written(selection) {
  const cwd = tempFolder({
    'api.json': petSpec(),
    'late/pack.yaml': LATE,
    'late/templates/out.hbs': '{{options.errorMessages}}',
    'child/pack.yaml': 'name: child\ndescription: A child\nviewModel: 1\nextend: ../late\n',
  });
  await generate({ cwd, input: 'api.json', output: 'sdk', ...selection });
  return read(join(cwd, 'sdk'), 'out.txt');
}

test.each(['./late', './child'])('%s uses its first edition when none is given', async (pack) => {
  expect(await written({ pack })).toBe('true\n');
});

test('an edition before the first is refused', async () => {
  await expect(written({ pack: './late', edition: 1 })).rejects.toThrow(
    'The pack "late" has no edition 1: it starts at 2.',
  );
});
