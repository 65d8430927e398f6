import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { SdkpressError } from '../diagnostics.js';

/**
 * Runs `work` on a spec as it was at a revision, given as `git:REV:path`. The documents that it
 * may refer to are laid out with it, in a temporary folder; the work tree and index are untouched.
 */
export async function atRevision<T>(
  name: string,
  cwd: string,
  work: (path: string, root: string, top: string) => Promise<T>,
): Promise<T> {
  const refuse = (problem: string): SdkpressError =>
    new SdkpressError({
      code: 'unreadable-revision',
      message: `${name} cannot be read: ${problem}`,
      fix: 'Write git:REV:path, as in git:main:openapi.yaml. A shallow clone may have to fetch REV first.',
    });
  const [, revision, path] = /^git:([^-:][^:]*):(.+)$/.exec(name) ?? [];
  if (!revision || !path) throw refuse('it needs a revision and a path.');
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sdkpress-git-')));
  const git = async (args: string[], from = cwd, input?: string): Promise<string> => {
    const env = { GIT_INDEX_FILE: join(folder, 'index') };
    const result = await execa('git', args, { cwd: from, env, input, reject: false });
    if (result.failed) throw refuse(result.stderr?.trim() || 'git could not be run.');
    return result.stdout;
  };
  try {
    const top = await git(['rev-parse', '--show-toplevel']);
    const prefix = await git(['rev-parse', '--show-prefix']);
    await git(['read-tree', revision], top);
    const files = (await git(['ls-files', '-z'], top)).split('\0');
    const wanted = [join(prefix, path), join(path)]
      .map((spelling) => spelling.replaceAll('\\', '/'))
      .find((candidate) => files.includes(candidate));
    if (wanted === undefined) throw refuse(`${revision} has no ${path}.`);
    const root = join(folder, 'tree');
    const documents = files.filter((file) => file === wanted || /\.(json|ya?ml)$/i.test(file));
    await git(['checkout-index', '-z', '--stdin', `--prefix=${root}/`], top, documents.join('\0'));
    return await work(join(root, wanted), root, top);
  } catch (error) {
    if (!(error instanceof SdkpressError)) throw error;
    const shown = (file?: string): string | undefined =>
      file?.replace(`${join(folder, 'tree')}/`, `git:${revision}:`);
    throw new SdkpressError(
      error.diagnostics.map((diagnostic) => ({ ...diagnostic, file: shown(diagnostic.file) })),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
