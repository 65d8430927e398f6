import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { SdkpressError } from '../diagnostics.js';
import { isInside } from '../display-path.js';
import { formatManifest, indentOf } from '../write/manifest.js';
import type { OutputFile } from '../write/output-file.js';
import { errorCode, OutputFolder } from '../write/output-folder.js';
import { assertValidPaths, MANIFEST } from '../write/paths.js';
import { batches } from './batches.js';
import type { Hook } from './hook.js';
import { Invocation } from './invocation.js';
import { foldersUp, repositoryRoot } from './markers.js';
import { Mirror } from './mirror.js';
import type { HookFolders } from './programs.js';

export interface Formatted {
  files: OutputFile[];
  /** How the formatter would indent the manifest, which the project's lint will see too. */
  manifestIndent?: string;
}

const SAMPLE_MANIFEST: OutputFile = {
  path: MANIFEST,
  content: formatManifest(new Map()),
  ownership: 'generated',
};

/** The files as a formatter would leave them at their real paths. It changes nothing there. */
export async function format(hook: Hook, files: OutputFile[]): Promise<Formatted> {
  assertValidPaths(files.map(({ path }) => path));
  const { output } = hook.folders;
  const realPath = ({ path }: OutputFile): string => join(output, path);
  const isIgnored = new OutputFolder(output).readIgnored();
  const ours = files.filter(({ path }) => !isIgnored(path));
  const fresh = ours.filter(
    (file) => file.ownership === 'generated' || !existsSync(realPath(file)),
  );
  const isFormatted = picomatch(hook.formats ?? [], { dot: true });
  const chosen = new Set(fresh.filter(({ path }) => isFormatted(path)));
  if (chosen.size === 0) return { files };
  if (hook.isPacks && isFormatted(MANIFEST)) chosen.add(SAMPLE_MANIFEST);

  // A file of ours that counted as a marker would make the second run differ from the first.
  const invocation = new Invocation(hook, new Set(ours.map(realPath)));
  let mirror: Mirror | undefined;
  try {
    mirror = new Mirror();
    mirror.fill(
      new Map([...fresh, ...chosen].map((file) => [realPath(file), String(file.content)])),
      [invocation.cwd],
      projectOf(hook.folders, invocation),
    );
    const nameOf = (file: OutputFile): string =>
      `.${sep}${relative(invocation.cwd, realPath(file))}`;
    const sizes = new Map([...chosen].map((file) => [nameOf(file), file.content.length]));
    await runOn(sizes, invocation, mirror);
    const copy = mirror.pathOf(output);
    const read = ({ path }: OutputFile): string => readFileSync(join(copy, path), 'utf8');
    return {
      files: files.map((file) => (chosen.has(file) ? { ...file, content: read(file) } : file)),
      manifestIndent: chosen.has(SAMPLE_MANIFEST) ? indentOf(read(SAMPLE_MANIFEST)) : undefined,
    };
  } catch (error) {
    if (error instanceof SdkpressError || !errorCode(error)) throw error;
    const cause = (error as Error).message;
    throw invocation.failure('failed', `could not work on a copy of the files: ${cause}`);
  } finally {
    mirror?.remove();
  }
}

async function runOn(sizes: Map<string, number>, run: Invocation, mirror: Mirror): Promise<void> {
  const cwd = mirror.pathOf(run.cwd);
  for (const command of run.commands) {
    const lanes = batches(sizes).map(async (lines) => {
      for (const names of lines) {
        await run.run([...command, ...names], cwd, (text) => mirror.unmask(text));
      }
    });
    // The mirror has to outlast every process, also when one has failed.
    await Promise.allSettled(lanes);
    await Promise.all(lanes);
  }
}

/** The folder that holds all that a formatter's settings may refer to, such as its plug-ins. */
function projectOf({ output, baseDir, bin }: HookFolders, { cwd, commands }: Invocation): string {
  const program = commands[0]?.[0] ?? '';
  const above = foldersUp(output);
  const installedIn = above.find((parent) =>
    bin.some((name) => isInside(join(parent, name), program)),
  );
  const parts = [baseDir, cwd, repositoryRoot(output) ?? output, installedIn ?? output];
  return above.find((folder) => parts.every((part) => isInside(folder, part))) ?? output;
}
