import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '../../src/index.js';
import { root, tempFolder } from '../support/paths.js';
import { petSpec, read } from '../support/project.js';

export const bookshop = join(root, 'docs/example/bookshop.yaml');

export const FIELD = 'one\ntwo\nthree\nfour\n{{json name}}\n';
export const MANIFEST = `name: tiny
description: For tests
viewModel: 1
files:
  - { template: main.hbs, output: main.txt }
  - { runtime: core/, output: lib/core/ }
`;

/** A project whose config has a small pack of its own, with overrides in `mine`. */
export function tinyProject(files = {}) {
  const targets = [{ pack: './pack', output: 'sdk', templates: 'mine' }];
  return tempFolder({
    'openapi.json': petSpec(),
    'sdkpress.config.json': JSON.stringify({ input: 'openapi.json', targets }),
    'pack/pack.yaml': MANIFEST,
    'pack/templates/main.hbs':
      '{{#each types}}\n{{#each properties}}\n{{> field}}\n{{/each}}\n{{/each}}\n',
    'pack/templates/partials/field.hbs': FIELD,
    'pack/runtime/core/retry.txt': 'retry\n',
    'mine/.keep': '',
    ...files,
  });
}

export async function rendered(cwd: string, path = 'main.txt') {
  await generate({ cwd });
  return read(cwd, `sdk/${path}`);
}

export const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

/** The files that a page shows in one section: a line with a path and a colon, then a code block. */
export function filesIn(page: string, heading: string) {
  const sections = readFileSync(join(root, 'docs', page), 'utf8').split(/^(?=#{2,3} [A-Z])/m);
  const section = sections.find((text) => text.replace(/^#+ /, '').startsWith(`${heading}\n`));
  const blocks = (section ?? '').matchAll(/^`([\w./-]+)`:\n\n```\w*\n(.*?)^```$/gms);
  return Object.fromEntries([...blocks].map(([, path, text]) => [path, text]));
}
