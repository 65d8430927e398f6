import { existsSync, rmSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { findConfig } from '../../config/load.js';
import { SdkpressError } from '../../diagnostics.js';
import { findVendorConfigs } from '../../migrate/find.js';
import { errorCode } from '../../write/output-folder.js';
import { runGenerate } from '../generate.js';
import { runMigrate } from '../migrate.js';
import { print } from '../output.js';
import { askSpec } from './ask-spec.js';
import { askTargets } from './ask-targets.js';
import { type Asker, type Choice, defaultsAsker, isCancellation, terminalAsker } from './asker.js';
import type { Choices, CiService, InitFlags } from './choices.js';
import { ciJob, serviceInUse } from './ci-job.js';
import { packSelf } from './ci-source.js';
import { CONFIG_FILE, configOf, configText } from './config-file.js';
import { type FirstCall, firstCalls } from './first-calls.js';

const INTERRUPTED = 130;

const SERVICES: Choice<CiService>[] = [
  { name: 'No', value: 'none' },
  { name: 'GitHub Actions', value: 'github' },
  { name: 'GitLab CI', value: 'gitlab' },
];

/** The wizard. Every question comes before the first write, so Ctrl-C leaves nothing behind. */
export async function init(flags: InitFlags, cwd: string): Promise<void> {
  if (!flags.yes && !(process.stdin.isTTY && process.stdout.isTTY)) {
    throw new SdkpressError({
      code: 'no-terminal',
      message: '`sdkpress init` asks questions, and there is no terminal to ask them in.',
      fix: 'Run `sdkpress init --yes --input SPEC --pack NAME --output DIR`.',
    });
  }
  try {
    await setUp(flags.yes ? defaultsAsker : await terminalAsker(), flags, cwd);
  } catch (error) {
    if (!isCancellation(error)) throw error;
    process.stderr.write('Cancelled. Nothing was written.\n');
    process.exitCode = INTERRUPTED;
  }
}

async function setUp(ask: Asker, flags: InitFlags, cwd: string): Promise<void> {
  const mayReplace = async (path: string): Promise<boolean> =>
    flags.force ?? ask.confirm(`${relative(cwd, path)} exists. Replace it?`, false);
  const oldConfig = findConfig(cwd);
  if (oldConfig !== undefined && !(await mayReplace(oldConfig))) {
    if (!flags.yes) return print('Nothing was changed.');
    throw new SdkpressError({
      code: 'config-exists',
      message: `This folder already has ${basename(oldConfig)}.`,
      fix: 'Edit it and run `sdkpress generate`, or replace it with --force.',
    });
  }

  // `--yes` keeps its meaning, and so does a run that names its packs.
  const [vendorFile] = oldConfig === undefined && !flags.pack ? findVendorConfigs(cwd) : [];
  if (vendorFile !== undefined) {
    const shown = relative(cwd, vendorFile);
    if (flags.yes)
      print(`Found ${shown}. \`sdkpress migrate\` would keep the names that it gives.`);
    else if (await ask.confirm(`Found ${shown}. Move its names and settings over?`, true))
      return runMigrate({ file: vendorFile, input: flags.input, cwd });
  }

  const choices: Choices = {
    ...(await askSpec(ask, flags, cwd)),
    targets: await askTargets(ask, flags, cwd),
    ci:
      flags.ci ??
      (await ask.one('Check in CI that the SDK is fresh?', SERVICES, serviceInUse(cwd))),
    generate: flags.generate && (await ask.confirm('Generate now?', true)),
  };
  const config = await configOf(choices, cwd);
  const calls = await firstCalls(config, choices.api, cwd);
  const job =
    choices.ci === 'none'
      ? undefined
      : await ciJob(choices.ci, choices.targets, cwd, flags.ciSource);
  const keepsJob = job && existsSync(job.path) && !(await mayReplace(job.path));

  if (job?.tarball && !keepsJob) await packSelf(job.tarball);
  const configPath = join(cwd, CONFIG_FILE);
  await write(configPath, configText(config), cwd);
  if (oldConfig !== undefined && oldConfig !== configPath) rmSync(oldConfig);
  if (keepsJob) print(`Kept ${relative(cwd, job.path)}`);
  else if (job) await write(job.path, job.text, cwd);

  if (!choices.generate) print('Run `sdkpress generate` to make the SDK.');
  else if (await runGenerate({ config: configPath, cwd })) calls.forEach(printCall);
  for (const line of job?.advice ?? []) print(`\n${line}`);
}

async function write(path: string, text: string, cwd: string): Promise<void> {
  const { outputFile } = await import('fs-extra/esm');
  try {
    await outputFile(path, text);
  } catch (error) {
    if (!errorCode(error)) throw error;
    const message = `Could not write ${relative(cwd, path)}: ${(error as Error).message}`;
    throw new SdkpressError({ code: 'write-failed', message });
  }
  print(`Wrote ${relative(cwd, path)}`);
}

function printCall({ name, code }: FirstCall): void {
  print(`\nA first call (${name}):\n\n${code.trimEnd().replace(/^(?=.)/gm, '  ')}`);
}
