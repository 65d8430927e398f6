// `npm run field:migrate`: moves llama-stack-client in from Stainless, compiles it in five languages,
// and compares its requests with those of the published SDKs. docs/migrate.md has the results.
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import { build } from 'esbuild';
import { execa } from 'execa';
import { dump, load } from 'js-yaml';
import { looseName } from '../../../src/names/casing.js';
import { sdkpress } from '../../support/cli.js';
import { goComplaints } from '../../support/go.js';
import { kotlinComplaints } from '../../support/kotlin.js';
import { root, workFolder, writeFiles } from '../../support/paths.js';
import { mypyErrors, pythonEnvironment, pythonProgram } from '../../support/python.js';
import { swiftErrors } from '../../support/swift.js';
import { npmTool } from '../../support/tools.js';
import { typeErrors } from '../../support/typescript.js';

const here = join(root, 'test/field/migrate');
const folder = workFolder('field/migrate');
const read = (path: string) => readFileSync(join(folder, path), 'utf8');

function report(subject: string, problems: string[], success: string) {
  if (problems.length > 0) process.exitCode = 1;
  console.log(`${subject}: ${problems.join('\n') || success}`);
}

function methodsOf(resources = {}, parent = ''): string[] {
  return Object.entries(resources).flatMap(([name, { methods = {}, subresources }]) => [
    ...Object.keys(methods).map((method) => `${parent}${name}.${method}`),
    ...methodsOf(subresources, `${parent}${name}.`),
  ]);
}

cpSync(join(root, '../shared/specs/stainless'), folder, { recursive: true });
await sdkpress(folder, ['migrate'], { reject: true });
const config = load(read('sdkpress.config.yaml'));
config.targets.push(
  { pack: 'kotlin', output: 'sdks/kotlin', options: { package: true, build: 'maven' } },
  { pack: 'swift', output: 'sdks/swift', options: { package: true } },
);
writeFiles(folder, { 'sdkpress.config.yaml': dump(config) });
await sdkpress(folder, ['generate'], { reject: true });

const methods = methodsOf(load(read('stainless.yml')).resources);
const compilers = {
  typescript: (output: string) => typeErrors(output),
  python: (output: string) => mypyErrors(output, ['llama_stack_client']),
  go: goComplaints,
  kotlin: kotlinComplaints,
  swift: (output: string) => swiftErrors(output, 'Sources', 6),
};
for (const [pack, compile] of Object.entries(compilers)) {
  const spell = (call: string) => call.split('.').map(looseName).join('.');
  const calls = read(`sdks/${pack}/api.md`).matchAll(/\b(?:api|client)\.([\w.`]+)\(/g);
  const found = new Set(Array.from(calls, ([, call]) => spell(call)));
  const missing = methods.filter((method) => !found.has(spell(method)));
  const complaints = await compile(join(folder, 'sdks', pack));
  const problems = [...missing.map((method) => `lacks ${method}`), complaints].filter(Boolean);
  report(pack, problems, `compiles, with all ${methods.length} methods`);
}

/** The requests that a program sends, with queries and bodies in a form that order does not change. */
async function requestsOf(program: string, args: string[], env = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const [bytes, type = ''] = [await buffer(request), request.headers['content-type']];
    const url = new URL(request.url, 'http://localhost');
    url.searchParams.sort();
    let body = bytes.length > 0 && type.includes('json') ? JSON.parse(String(bytes)) : undefined;
    if (type.startsWith('multipart')) {
      const form = await new Response(bytes, { headers: { 'content-type': type } }).formData();
      body = {};
      for (const [key, value] of form)
        body[key] = typeof value === 'string' ? value : [value.name, await value.text()];
    }
    const { authorization } = request.headers;
    requests.push({ line: `${request.method} ${url.pathname}${url.search}`, body, authorization });
    response.writeHead(400, { 'content-type': 'application/json' }).end('{}');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { stdout } = await execa(program, args, {
    cwd: folder,
    env: {
      ...env,
      LLAMA_STACK_CLIENT_BASE_URL: `http://127.0.0.1:${server.address().port}`,
      LLAMA_STACK_CLIENT_API_KEY: 'not-a-key',
    },
  }).finally(() => server.close().closeAllConnections());
  return { requests, calls: stdout.split('\n').length };
}

function compare(language: string, theirs, ours) {
  const differences = theirs.requests.flatMap((request, at) =>
    isDeepStrictEqual(request, ours.requests[at])
      ? []
      : `${JSON.stringify(request)}\n  ours: ${JSON.stringify(ours.requests[at])}`,
  );
  if (theirs.requests.length !== theirs.calls) differences.push('A call of theirs sent nothing.');
  report(`${language} calls`, differences, `all ${theirs.calls} send the same request`);
}

cpSync(join(here, 'calls.py'), join(folder, 'calls.py'));
compare(
  'python',
  await requestsOf(await pythonEnvironment(join(here, 'requirements.txt'), 12), ['calls.py']),
  await requestsOf(await pythonProgram(), ['calls.py'], { PYTHONPATH: 'sdks/python' }),
);

async function runWith(name: string, resolution: object) {
  const outfile = join(folder, `${name}.mjs`);
  await build({
    entryPoints: [join(folder, 'calls.js')],
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
    ...{ outfile, bundle: true, platform: 'node', format: 'esm', ...resolution },
  });
  return requestsOf(process.execPath, [outfile]);
}

// This release has the package that it meant to publish in dist/.
const published = await npmTool('llama-stack-client', '0.7.3');
cpSync(join(published, 'dist'), join(folder, 'node_modules/llama-stack-client'), {
  recursive: true,
});
cpSync(join(here, 'calls.js'), join(folder, 'calls.js'));
compare(
  'typescript',
  await runWith('theirs', { nodePaths: [join(published, '..')] }),
  await runWith('ours', {
    alias: { 'llama-stack-client': join(folder, 'sdks/typescript/index.ts') },
  }),
);
