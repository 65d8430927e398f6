import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { type Finding, SdkpressError } from '../diagnostics.js';

export const MANIFEST = '.sdkpress-manifest.json';
/** Starts the name of a run's lock, and of its scratch file. */
export const RUN_PREFIX = '.sdkpress-run-';

const NAME_RULES: [RegExp, string][] = [
  [/^$/, 'it is absolute or has an empty name'],
  [/^\.\.?$/, 'it has a "." or ".." in it'],
  [/[<>:"|?*\\\p{Cc}]/u, 'Windows does not allow one of its characters'],
  [/[. ]$/, 'Windows does not allow a name to end in a dot or a space'],
  [/^(con|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\.|$)/i, 'Windows keeps that name for a device'],
  [/^\.git$/i, 'that name belongs to git'],
];

/** The form in which two paths are equal if some file system takes them for one. */
export function fold(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** The folders that hold a relative path, the innermost first. */
export function foldersOf(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    folders.push(path.slice(0, end));
  }
  return folders;
}

/** Why a path cannot name a file inside the output on every system, if it cannot. */
export function pathProblem(path: string): string | undefined {
  for (const name of path.split('/')) {
    const broken = NAME_RULES.find(([pattern]) => pattern.test(name));
    if (broken) return broken[1];
    if (Buffer.byteLength(name) > 255) return 'a name in it is longer than 255 bytes';
  }
  const folded = fold(path);
  const reserved = folded.split('/', 1)[0] === MANIFEST || folded.startsWith(RUN_PREFIX);
  return reserved ? 'sdkpress keeps that name for itself' : undefined;
}

/** Refuses paths that are unsafe, or that cannot all exist together on every system. */
export function assertValidPaths(paths: string[]): void {
  const findings: Finding[] = [];
  const fix = 'Change the file name in the pack, or rename what it is named after with `naming`.';
  // Folders are kept with a closing slash, which tells them from a file of the same name.
  const taken = new Map<string, string>();
  const clashOf = (path: string, spelling: string): string | undefined => {
    const key = fold(path);
    const other = taken.get(key);
    if (other === undefined) taken.set(key, spelling);
    return other === `${path}/` && other === spelling ? undefined : other;
  };
  for (const path of paths) {
    const problem = pathProblem(path);
    if (problem) {
      const message = `Cannot write ${JSON.stringify(path)}: ${problem}.`;
      findings.push({ code: 'invalid-output-path', message, fix });
      continue;
    }
    let other = clashOf(path, path);
    for (const folder of foldersOf(path)) other ??= clashOf(folder, `${folder}/`);
    if (other === undefined) continue;
    const message = `Cannot write both "${other}" and "${path}": their names collide.`;
    findings.push({ code: 'output-path-collision', message, fix });
  }
  if (findings.length > 0) throw new SdkpressError(findings);
}

/** Where a path leads, even if its last folders do not exist yet. */
function realLocation(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realLocation(dirname(path)), basename(path));
}

/** Refuses output folders of which one is, or lies inside, another. */
export function assertSeparateOutputs(dirs: string[]): void {
  const outputs = dirs.map((dir) => ({ dir, key: fold(join(realLocation(resolve(dir)), sep)) }));
  const findings = outputs.flatMap((first, index) =>
    outputs
      .slice(index + 1)
      .filter((second) => first.key.startsWith(second.key) || second.key.startsWith(first.key))
      .map((second) => ({
        code: 'outputs-overlap',
        message: `The outputs ${first.dir} and ${second.dir} overlap.`,
        fix: 'Give each target a folder of its own. To render several packs into one, use `with`.',
      })),
  );
  if (findings.length > 0) throw new SdkpressError(findings);
}
