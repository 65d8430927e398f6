import { join } from 'node:path';
import { execa } from 'execa';

/** Runs npm as a user would, without the settings that `npm test` hands down. */
export function npm(cwd: string, ...args: string[]) {
  const inherited = Object.keys(process.env).filter((name) =>
    /^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
  };
  return execa('npm', args, { cwd, env });
}

/** Packs the package in a folder, and gives the tarball's path. */
export async function npmPack(folder: string) {
  const { stdout } = await npm(folder, 'pack');
  return join(folder, stdout.split('\n').at(-1));
}
