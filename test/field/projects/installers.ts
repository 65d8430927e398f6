import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../support/paths.js';
import { npmTool } from '../../support/tools.js';
import type { Check } from './main.js';
import { lintAddons } from './runtimes.js';
import { newProject, sh, specAt } from './support.js';

/** The `install` hook, for a package that the project around it does not list. */
function outsider(name: string, version: string, files: object): Check {
  return async (url) => {
    const cwd = newProject({
      'openapi.json': specAt(url),
      'package.json': { name: 'app' },
      ...files,
    });
    const env = {
      PATH: `${dirname(await npmTool(name, version)).replace(/\/@[^/]+$/, '')}/.bin:${process.env.PATH}`,
      YARN_NPM_REGISTRY_SERVER: await sh(cwd, 'npm config get registry'),
      YARN_UNSAFE_HTTP_WHITELIST: '*',
      YARN_ENABLE_TELEMETRY: '0',
      YARN_NODE_LINKER: 'node-modules',
    };
    await sh(
      cwd,
      `node ${join(root, 'bin/sdkpress.js')} generate openapi.json --option package=true --hook install`,
      env,
    );
    if (!existsSync(join(cwd, 'sdk/node_modules/typescript')))
      throw new Error('Nothing was installed.');
  };
}

/** The checks that make no call. */
export const installers: Record<string, Check> = {
  'The install hook under pnpm': outsider('pnpm', '10.26.0', {
    'pnpm-workspace.yaml': 'packages: [apps/*]\n',
  }),
  'The install hook under Yarn 4': outsider('@yarnpkg/cli-dist', '4.12.0', { 'yarn.lock': '' }),
  "The add-ons under typescript-eslint's rules": lintAddons,
};
