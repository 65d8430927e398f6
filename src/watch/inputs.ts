import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { reachable } from '../collections.js';
import { configFileOf, type Job, type Selection } from '../config/select.js';
import type { Diagnostic } from '../diagnostics.js';
import { builtInFolder } from '../pack/find.js';
import { lineage, type Pack } from '../pack/load.js';
import { loadPacks } from '../pack/target-packs.js';
import { percentDecode } from '../spec/read/url.js';
import type { Spec, SpecInput } from '../spec/spec.js';

const DEFAULT_POLL_SECONDS = 5;
const CONFIG_ENDINGS = ['yaml', 'yml', 'json', 'ts', 'js', 'mjs'];
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"\n]+)['"]/g;

/** What a run depends on, as far as it got. All paths are absolute, and need not exist. */
export interface Inputs {
  files: string[];
  /** A pattern without wildcards is a file, or a folder with all that is in it. */
  globs: { folder: string; pattern: string }[];
  outputs: string[];
  /** Seconds between looks at an input that cannot be watched. */
  poll?: number;
}

export function noteConfig(inputs: Inputs, selection: Selection, cwd: string): void {
  if (selection.config === undefined) {
    inputs.files.push(...CONFIG_ENDINGS.map((ending) => resolve(cwd, `sdkpress.config.${ending}`)));
  }
  const file = configFileOf(selection, cwd);
  if (file !== undefined) inputs.files.push(...reachable([file], importsOf));
}

export async function noteJob(inputs: Inputs, job: Job): Promise<void> {
  const { input, baseDir, configDir, watch, targets } = job;
  const poll = watch.poll ?? (isUrl(input) ? DEFAULT_POLL_SECONDS : undefined);
  if (poll !== undefined) inputs.poll = Math.min(poll, inputs.poll ?? poll);
  if (typeof input === 'string' && !isUrl(input)) {
    inputs.files.push(
      input.startsWith('file:///') ? fileURLToPath(input) : resolve(baseDir, input),
    );
  }
  inputs.globs.push(...(watch.paths ?? []).map((pattern) => ({ folder: configDir, pattern })));
  inputs.files.push(...targets.flatMap(({ reading }) => reading.overlays));
  inputs.outputs.push(...targets.map(({ output }) => output));

  for (const target of targets) {
    // The run itself will say what is wrong with a pack, which may then be mended or made.
    const folders = await loadPacks(target).then(
      (packs) => {
        inputs.files.push(
          ...packs
            .flatMap((pack, at) =>
              optionFiles(pack, at > 0 ? target.options[pack.name] : target.options),
            )
            .map((path) => resolve(target.baseDir, path)),
        );
        return packs.flatMap(lineage).map(({ folder }) => folder);
      },
      () => [target.pack, ...target.with].map((name) => resolve(target.baseDir, name)),
    );
    const userFolders = folders.filter((folder) => dirname(folder) !== builtInFolder);
    const modules = userFolders.flatMap((folder) => variantsOf(resolve(folder, 'language')));
    inputs.files.push(...reachable(modules, importsOf));
    if (target.templates !== undefined) userFolders.push(target.templates);
    inputs.globs.push(...userFolders.map((folder) => ({ folder, pattern: '' })));
  }
}

function optionFiles({ options }: Pack, given: unknown): string[] {
  return Object.entries(Object(given)).flatMap(([key, value]) =>
    options[key]?.type.startsWith('file') ? [value].flat().map(String) : [],
  );
}

/** A file that a reference names may be made later. */
export function noteSpec(
  inputs: Inputs,
  { files, brokenRefs }: Spec,
  { input, baseDir }: Job,
): void {
  inputs.files.push(...files);
  if (isUrl(input)) return;
  const folder = typeof input === 'string' && files[0] ? dirname(files[0]) : baseDir;
  const paths = [...brokenRefs.keys()].flatMap((ref) => /^[^#:]+(?=#|$)/.exec(ref)?.[0] ?? []);
  inputs.files.push(...paths.map((path) => resolve(folder, percentDecode(path))));
}

/** Watches the documents around a file with a broken reference, since any of them may fix it. */
export function noteBrokenRefs(inputs: Inputs, diagnostics: Diagnostic[]): void {
  for (const { code, file } of diagnostics) {
    if (code !== 'broken-ref' || file === undefined || !isFile(file)) continue;
    inputs.globs.push({ folder: dirname(resolve(file)), pattern: '**/*.{yaml,yml,json}' });
  }
}

function isUrl(input: SpecInput): boolean {
  return typeof input === 'string' ? /^https?:/i.test(input) : 'url' in input;
}

/** The files that a script imports by a relative path. */
function importsOf(path: string): string[] {
  if (!/\.[cm]?[jt]s$/.test(path) || !isFile(path)) return [];
  return [...readFileSync(path, 'utf8').matchAll(RELATIVE_IMPORT)].flatMap(([, name = '']) =>
    variantsOf(resolve(dirname(path), name)),
  );
}

/** The files that an import may mean. */
function variantsOf(path: string): string[] {
  const endings = ['.ts', '.js', '.mjs', '.json', '/index.ts', '/index.js'];
  const all = [
    path,
    path.replace(/\.([cm]?)js$/, '.$1ts'),
    ...endings.map((ending) => path + ending),
  ];
  const existing = all.filter(isFile);
  return (existing.length > 0 ? existing : all).map((file) => resolve(file));
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
