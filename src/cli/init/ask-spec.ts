import { SdkpressError } from '../../diagnostics.js';
import { defaultsOf, NEWEST_EDITION } from '../../editions.js';
import { LoadedApi } from '../../run/loaded-api.js';
import { findSpecs } from '../../spec/find-specs.js';
import { oneLine } from '../../text.js';
import { count, print, printable, printDiagnostics } from '../output.js';
import type { Asker } from './asker.js';
import type { Choices, InitFlags } from './choices.js';

const ELSEWHERE = '';

/** Asks until it has a spec that can be read. */
export async function askSpec(
  ask: Asker,
  flags: InitFlags,
  cwd: string,
): Promise<Pick<Choices, 'input' | 'api'>> {
  if (flags.input !== undefined) return describe(flags.input, cwd);
  const found = findSpecs(cwd);
  if (flags.yes) return describe(theOnly(found), cwd);
  const choices = [
    ...found.map((path) => ({ name: printable(path), value: path })),
    { name: 'Another file, or a URL', value: ELSEWHERE },
  ];
  for (;;) {
    const picked = found[0] && (await ask.one('Which OpenAPI spec?', choices, found[0]));
    try {
      return await describe(picked || (await ask.text('Path or URL of the OpenAPI spec')), cwd);
    } catch (error) {
      if (!(error instanceof SdkpressError)) throw error;
      printDiagnostics(error.diagnostics);
    }
  }
}

function theOnly(found: string[]): string {
  if (found[0] !== undefined && found.length === 1) return found[0];
  throw new SdkpressError({
    code: 'no-input',
    message:
      found.length === 0
        ? 'There is no spec in this folder or below it.'
        : `There are several specs here: ${found.join(', ')}.`,
    fix: 'Name one with --input.',
  });
}

async function describe(input: string, cwd: string): Promise<Pick<Choices, 'input' | 'api'>> {
  if (input === '-') {
    const message = 'A config has to find its spec again, so standard input will not do.';
    throw new SdkpressError({ code: 'invalid-input', message, fix: 'Name a file or a URL.' });
  }
  const api = await LoadedApi.load({
    input,
    baseDir: cwd,
    allowRefs: [],
    reading: { overlays: [] },
    targets: [],
  });
  const {
    api: info,
    operations,
    types,
  } = api.first.models.get(defaultsOf(NEWEST_EDITION).settings).model;
  const size = `${count(operations.length, 'operation')}, ${count(types.length, 'type')}`;
  print(printable(`${oneLine(`${info.title} ${info.version}`)}: ${size}`));
  return { input, api };
}
