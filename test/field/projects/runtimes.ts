import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { generate } from '../../../src/index.js';
import { allAddons } from '../../addons/support.js';
import { root } from '../../support/paths.js';
import { binOf, npmTool } from '../../support/tools.js';
import type { Check } from './main.js';
import { newProject, sh, specAt } from './support.js';

const TSC = `node ${join(root, 'node_modules/typescript-5/bin/tsc')}`;
const PLATFORM = `${process.platform}-${process.arch}`;

const program = (ending: string) => `import { createClient } from './sdk/index${ending}';
export const names = async () => (await createClient().loaves.list()).map(({ name }) => name);
`;
const script = (ending: string) => `${program(ending)}names().then(console.log);\n`;

/** An SDK for the server, beside the wire suite's, which uses every part of the runtime. */
async function projectWith(
  url: string,
  files: object,
  options = {},
  modules = join(root, 'node_modules'),
) {
  const cwd = newProject({ 'openapi.json': specAt(url), ...files });
  symlinkSync(modules, join(cwd, 'node_modules'));
  await generate({ cwd, input: 'openapi.json', edition: 2, output: 'src/sdk', options });
  const input = join(root, 'test/wire/openapi.yaml');
  await generate({
    cwd,
    input,
    edition: 2,
    output: 'src/wire',
    options: { ...options, dates: 'date', webhooks: 'standard' },
  });
  return cwd;
}

function vite(strict: boolean): Check {
  const compilerOptions = {
    ...{ target: 'es2023', module: 'esnext', lib: ['es2023', 'dom'], types: ['vite/client'] },
    ...{
      moduleResolution: 'bundler',
      allowImportingTsExtensions: true,
      verbatimModuleSyntax: true,
    },
    ...{ noEmit: true, skipLibCheck: true, erasableSyntaxOnly: true, noUnusedLocals: true, strict },
  };
  return async (url) => {
    const files = {
      'package.json': { type: 'module' },
      'tsconfig.json': { compilerOptions, include: ['src'] },
      'src/main.ts': script('.ts'),
    };
    const cwd = await projectWith(url, files, { importExtension: 'ts' });
    await sh(cwd, `${TSC} && node_modules/.bin/vite build --ssr src/main.ts && node dist/main.js`);
  };
}

const NEST = {
  ...{
    module: 'commonjs',
    target: 'ES2021',
    declaration: true,
    outDir: 'dist',
    skipLibCheck: true,
  },
  ...{
    strictNullChecks: false,
    noImplicitAny: false,
    experimentalDecorators: true,
    types: ['node'],
  },
};

const withProgram =
  (name: string, version: string, line: (folder: string) => string): Check =>
  async (url) => {
    const cwd = await projectWith(
      url,
      { 'package.json': { type: 'module' }, 'src/main.ts': script('.ts') },
      { importExtension: 'ts' },
    );
    await sh(cwd, line(await npmTool(name, version)), {
      DENO_NO_UPDATE_CHECK: '1',
      DO_NOT_TRACK: '1',
    });
  };

export const runtimes: Record<string, Check> = {
  'Vite, strict': vite(true),
  'Vite, not strict': vite(false),
  async "NestJS 10's settings"(url) {
    const cwd = await projectWith(
      url,
      { 'tsconfig.json': { compilerOptions: NEST }, 'src/main.ts': script('') },
      { importExtension: 'none' },
    );
    await sh(cwd, `${TSC} && node dist/main.js`);
  },
  async 'Jest with ts-jest'(url) {
    const jest = await npmTool('jest', '29.7.0', {
      'ts-jest': '29.4.5',
      typescript: '5.9.3',
      '@types/jest': '29.5.14',
      '@types/node': '20.19.25',
    });
    const files = {
      'package.json': { jest: { preset: 'ts-jest' } },
      'tsconfig.json': { compilerOptions: { ...NEST, types: ['node', 'jest'] } },
      'src/a.test.ts': `${program('')}test('calls', async () => expect(await names()).toEqual(['rye']));`,
    };
    await sh(
      await projectWith(url, files, { importExtension: 'none' }, dirname(jest)),
      `node ${binOf(jest)} --no-watchman`,
    );
  },
  "Node's type stripping": withProgram(
    `node-${PLATFORM}`,
    '24.23.0',
    (home) => `${home}/bin/node src/wire/index.ts && ${home}/bin/node src/main.ts`,
  ),
  Bun: withProgram(
    `@oven/bun-${PLATFORM}`,
    '1.3.5',
    (home) => `${home}/bin/bun src/wire/index.ts && ${home}/bin/bun src/main.ts`,
  ),
  Deno: withProgram(
    `@deno/${PLATFORM}-glibc`,
    '2.6.3',
    (home) =>
      `chmod +x ${home}/deno; ${home}/deno check src/wire/index.ts src/main.ts && ${home}/deno run --allow-net=127.0.0.1 src/main.ts`,
  ),
  async workerd(url) {
    const config = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "main", worker = (modules = [(name = "main", esModule = embed "worker.js")], compatibilityDate = "2025-09-01", globalOutbound = "api")),
  (name = "api", external = (address = "${new URL(url).host}", http = ())),
]);`;
    const worker = `${program('.js')}export default { async test() { if ((await names())[0] !== 'rye') throw new Error('No loaf.'); } };`;
    const cwd = await projectWith(url, { 'config.capnp': config, 'src/worker.ts': worker });
    await build({
      entryPoints: [join(cwd, 'src/worker.ts')],
      outfile: join(cwd, 'worker.js'),
      bundle: true,
      format: 'esm',
    });
    const home = await npmTool(
      `@cloudflare/workerd-${PLATFORM.replace('x64', '64')}`,
      '1.20251217.0',
    );
    await sh(cwd, `${home}/bin/workerd test config.capnp`);
  },
  async 'A package, with require'(url) {
    const cwd = newProject({ 'openapi.json': specAt(url) });
    await generate({
      cwd,
      input: 'openapi.json',
      edition: 2,
      output: 'sdk',
      options: { package: true, packageName: 'bakery' },
    });
    await sh(
      cwd,
      `(cd sdk && npm install && npm pack) && echo {} >package.json && npm install ./sdk/bakery-1.0.0.tgz`,
    );
    for (const flag of ['', '--no-experimental-require-module'])
      await sh(cwd, `node ${flag} -e "require('bakery').createClient().loaves.list()"`);
  },
};

export async function lintAddons() {
  const eslint = await npmTool('eslint', '9.39.2', {
    'typescript-eslint': '8.50.0',
    typescript: '5.9.3',
  });
  const cwd = newProject({
    'eslint.config.mjs':
      "import ts from 'typescript-eslint';\nexport default ts.configs.recommended;",
  });
  symlinkSync(dirname(eslint), join(cwd, 'node_modules'));
  await generate({
    cwd,
    input: join(root, 'test/wire/openapi.yaml'),
    edition: 2,
    with: await allAddons(),
  });
  await sh(cwd, `node ${binOf(eslint)} sdk`);
}
