import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import type { ApiConfig } from '../config/config.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import { NEWEST_EDITION } from '../editions.js';
import { snakeCase } from '../names/casing.js';
import { packageRoot } from '../pack/find.js';
import { lineage, loadPack, type Pack } from '../pack/load.js';
import type { WireTestRule } from '../pack/manifest.js';
import type { Job, WireJob } from '../pack/wire-protocol.js';
import { casesFor, perform } from '../wire/perform.js';
import { loadTable } from '../wire/table.js';
import { generate } from './generate.js';
import { inspect } from './inspect.js';

export interface TestPackOptions {
  /** A built-in pack, a folder or an npm package. */
  pack: string;
  /** Only the cases whose id starts with one of these. */
  topic?: string[];
  options?: Record<string, unknown>;
  /** A folder in which the SDKs stay. By default they are removed. */
  keep?: string;
  cwd?: string;
}

export interface TestPackResult {
  ok: boolean;
  cases: { id: string; status: 'passed' | 'failed' | 'unsupported'; reason?: string }[];
  diagnostics: Diagnostic[];
}

/** Runs the wire suite on a pack's SDKs. */
export async function testPack(options: TestPackOptions): Promise<TestPackResult> {
  const cwd = resolve(options.cwd ?? '.');
  const pack = await loadPack(options.pack, cwd);
  const { unsupported = {}, ...rule } = testRuleOf(pack);
  const { topic = [''] } = options;
  const settings = { ...rule, edition: NEWEST_EDITION };
  const cases = casesFor(loadTable(), settings).filter(({ id }) =>
    topic.some((own) => id.startsWith(own)),
  );
  if (cases.length === 0) {
    const message = `No case of the wire suite starts with ${topic.join(' or ')}.`;
    throw new SdkpressError({ code: 'unknown-topic', message, fix: 'Try retries, or auth.' });
  }
  const folder = options.keep
    ? resolve(cwd, options.keep)
    : mkdtempSync(join(tmpdir(), 'sdkpress-wire-'));
  try {
    const checks = new Map<string | undefined, (id: string) => void>();
    for (const style of rule.styles ?? [undefined]) {
      const check = await perform(
        cases.filter(({ id }) => !unsupported[id]),
        { ...settings, run: (job) => runDriver(pack, job, folder, options.options, style) },
      );
      checks.set(style, check);
    }
    const results = cases.map(({ id }): TestPackResult['cases'][number] => {
      if (unsupported[id]) return { id, status: 'unsupported', reason: unsupported[id] };
      for (const [style, check] of checks) {
        try {
          check(id);
        } catch (error) {
          const reason = (style ? `(${style}) ` : '') + (error as Error).message;
          return { id, status: 'failed', reason };
        }
      }
      return { id, status: 'passed' };
    });
    return {
      ok: results.every(({ status }) => status !== 'failed'),
      cases: results,
      diagnostics: [],
    };
  } finally {
    if (!options.keep) rmSync(folder, { recursive: true, force: true });
  }
}

/** The pack's own rule or the one that it inherits, with the driver's absolute path. */
export function testRuleOf(pack: Pack): WireTestRule {
  const { folder = '', manifest } = lineage(pack).find((own) => own.manifest.test) ?? {};
  if (manifest?.test) return { ...manifest.test, driver: resolve(folder, manifest.test.driver) };
  throw new SdkpressError({
    code: 'no-driver',
    message: `The pack "${pack.name}" has no driver for the wire suite.`,
    fix: 'Add "test: { driver: FILE }" to its pack.yaml. `sdkpress packs new --client` writes one.',
  });
}

/** Generates an SDK for each of the job's specs, and gives what the pack's driver printed. */
export async function runDriver(
  pack: Pack,
  job: Job,
  folder: string,
  given = {},
  style?: string,
): Promise<string> {
  const { driver, options: usual = {} } = testRuleOf(pack);
  const wireJob: WireJob = { version: 1, folder, sdks: {}, style, cases: job.cases };
  mkdirSync(folder, { recursive: true });
  for (const [name, input] of Object.entries(job.specs)) {
    // A pack that lacks one of the shared options fails that option's cases, and no others.
    const shared = Object.entries(job.options[name] ?? {}).filter(([key]) => key in pack.options);
    const own = JSON.parse(JSON.stringify(usual).replaceAll('{spec}', snakeCase(name)));
    const options = { ...own, ...given, ...Object.fromEntries(shared) };
    const output = join(folder, name);
    const config: ApiConfig = { input, ...job.settings[name] };
    const targets = [{ name, pack: pack.folder, output, options }];
    const selection = { config: { ...config, targets }, target: name, cwd: packageRoot };
    await generate(selection);
    const { model } = await inspect({ config, cwd: packageRoot });
    wireJob.sdks[name] = { output, options, model, view: (await inspect(selection)).model };
  }
  const file = join(folder, 'job.json');
  writeFileSync(file, JSON.stringify(wireJob));
  // A zone far from UTC shows any date that is read or written as local time.
  const env = { ...job.env, TZ: 'Pacific/Honolulu' };
  const args = [join(packageRoot, 'dist/wire-run.js'), driver, file];
  const { failed, stdout, stderr } = await execa(process.execPath, args, {
    cwd: folder,
    env,
    reject: false,
  });
  if (!failed) return stdout;
  const message = `The driver of the pack "${pack.name}" failed:\n${stderr.slice(0, 8000)}`;
  throw new SdkpressError({
    code: 'driver-failed',
    message,
    fix: 'Pass --keep DIR to see the SDKs.',
  });
}
