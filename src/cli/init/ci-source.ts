import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { SdkpressError } from '../../diagnostics.js';
import { projectFolders } from '../../hooks/markers.js';
import { packageRoot } from '../../pack/find.js';
import { dependenciesOf } from './offers.js';

/** Where a CI job gets sdkpress. Never by its bare name, which a stranger could publish. */
export interface CiSource {
  /** Whether it is among the project's own npm dependencies. */
  isDependency: boolean;
  check: string[];
  /** A tarball that the wizard has yet to write. */
  missing?: string;
  /** What the user has to commit. */
  file?: string;
}

const PINNED_GIT = /^(git\+(https|ssh|file):|github:|gitlab:)\S+#[\da-f]{40}$/;
const NOT_FROM_A_REGISTRY = /^(file:|git|link:|workspace:|\.{1,2}\/)|\.tgz$/;

export function ciSource(cwd: string, given?: string): CiSource {
  const isDependency = projectFolders(cwd).some((folder) =>
    NOT_FROM_A_REGISTRY.test(dependenciesOf(folder).sdkpress ?? ''),
  );
  // With --no, npx runs the version that the project pins, and downloads nothing.
  if (isDependency && given === undefined)
    return { isDependency, check: ['npx --no sdkpress check'] };
  if (given !== undefined && PINNED_GIT.test(given))
    return { isDependency: false, check: [`npx --yes --package=${quoted(given)} sdkpress check`] };
  const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
  const path =
    given === undefined
      ? (archiveNear(cwd, version) ?? join(cwd, `tools/sdkpress-${version}.tgz`))
      : resolve(cwd, given);
  if (given !== undefined && !(/\.(tgz|whl)$/.test(path) && existsSync(path))) {
    const fix = "Give a tarball, a wheel, or a git URL that ends in # and a commit's full hash.";
    throw new SdkpressError({
      code: 'invalid-ci-source',
      message: `CI cannot install sdkpress from "${given}".`,
      fix,
    });
  }
  const file = relative(cwd, path).replaceAll(sep, '/');
  const typed = quoted(`./${file}`);
  const check = path.endsWith('.whl')
    ? [
        'python3 -m venv --clear /tmp/sdkpress',
        `/tmp/sdkpress/bin/pip install ${typed}`,
        '/tmp/sdkpress/bin/sdkpress check',
      ]
    : [`npx --yes --package=${typed} sdkpress check`];
  return { isDependency: false, check, file, missing: existsSync(path) ? undefined : path };
}

function archiveNear(cwd: string, version: string): string | undefined {
  const names = [`sdkpress-${version}.tgz`, `sdkpress-${version}-py3-none-any.whl`];
  return projectFolders(cwd)
    .flatMap((folder) => [folder, join(folder, 'tools'), join(folder, 'vendor')])
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
}

/** Packs this very sdkpress, so that CI generates the same bytes. */
export async function packSelf(path: string): Promise<void> {
  const { execa } = await import('execa');
  mkdirSync(dirname(path), { recursive: true });
  // The wheel's Node has its npm beside it, and not on the PATH.
  const beside = join(dirname(process.execPath), '../lib/node_modules/npm/bin/npm-cli.js');
  const [program, ...first] = existsSync(beside) ? [process.execPath, beside] : ['npm'];
  const args = [...first, 'pack', '--ignore-scripts', '--pack-destination', dirname(path)];
  const { stderr } = await execa(program ?? 'npm', args, { cwd: packageRoot, reject: false });
  if (existsSync(path)) return;
  const message = `sdkpress could not be packed for the CI job: ${stderr}`;
  throw new SdkpressError({
    code: 'write-failed',
    message,
    fix: 'Pass --ci-source, or --ci none.',
  });
}

export function quoted(text: string): string {
  return /^[\w./:#+@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
