// `npm run field:openai`: the same four calls in each language, against a mock of OpenAI's API.
// official/ runs them with OpenAI's own SDKs. docs/field.md has the method.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Option, program } from 'commander';
import { sdkpress } from '../../support/cli.js';
import { root, workFolder, writeFiles } from '../../support/paths.js';
import { realSpec } from '../../support/real-specs.js';
import { modulesIn } from '../../support/script.js';
import type { Pack } from '../pack.js';
import { OUTPUT, startMock, UPLOAD } from './mock.js';

/** What a module in official/ exports by default. */
export interface Official {
  /** The paths of both programs, within test/field. */
  programs: { ours: string; official: string };
  /** Installs the official SDK, checks its program's types, and runs it in this folder. */
  run(folder: string, args: string[]): Promise<string>;
}

const MOST_TIMES_AS_LONG = 1.25;
const SECRET = 'not-a-key';

const here = join(root, 'test/field');
const names = modulesIn(join(here, 'packs'));
const flags = program
  .name('npm run field:openai --')
  .addOption(new Option('--pack <names...>', 'the packs').choices(names).default(names, 'all'))
  .parse()
  .opts();

function newFolder(name: string) {
  return writeFiles(workFolder(`field/openai-${name}`), { [UPLOAD.name]: UPLOAD.text });
}

function assertOutput(printed: string) {
  if (printed.trim() !== OUTPUT.join('\n')) throw new Error(`It printed:\n${printed}`);
}

function lengthOf(path: string) {
  return readFileSync(join(here, path), 'utf8').replace(/\s/g, '').length;
}

async function check(name: string, args: string[]) {
  const pack: Pack = (await import(`../packs/${name}.ts`)).default;
  const folder = newFolder(name);
  const targets = [{ pack: name, ...pack.target('openai') }];
  const config = { input: await realSpec('openai'), targets };
  writeFiles(folder, { 'sdkpress.config.json': JSON.stringify(config) });
  await sdkpress(folder, ['generate'], { reject: true });
  await pack.build(folder, ['openai']);
  assertOutput(await pack.run(folder, 'openai', args));
  if (!existsSync(join(here, `openai/official/${name}.ts`))) return 'works';

  const official: Official = (await import(`./official/${name}.ts`)).default;
  assertOutput(await official.run(newFolder(`${name}-official`), args));
  const [ours, theirs] = [official.programs.ours, official.programs.official].map(lengthOf);
  const lengths = `${ours} characters, against ${theirs} with the official SDK`;
  if (ours > theirs * MOST_TIMES_AS_LONG) throw new Error(`Too long: ${lengths}`);
  return `works, in ${lengths}`;
}

const mock = await startMock(SECRET);
for (const name of flags.pack) {
  const result = await check(name, [mock.baseUrl, SECRET]).catch((error: Error) => {
    process.exitCode = 1;
    return `failed: ${error.message}`;
  });
  console.log(`${name}: ${result}`);
}
mock.stop();
