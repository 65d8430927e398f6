import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { execa } from 'execa';
import { sdkpress } from '../../support/cli.js';
import { workFolder } from '../../support/paths.js';
import { pythonProgram } from '../../support/python.js';
import { lacksRealSpecs, realSpec } from '../../support/real-specs.js';
import { printTable } from '../../support/script.js';
import { interleave, measure } from '../measure.js';

const PATH = '/repos/octocat/hello/issues/1';

/** A process that imports GitHub's SDK and makes one call, against that call made by hand. */
export async function run({ runs }) {
  if (lacksRealSpecs()) return;
  const [folder, spec] = [workFolder('bench-python-start'), await realSpec('github')];
  for (const output of ['compiled', 'source']) {
    await sdkpress(folder, ['generate', spec, '--pack=python', '--output', output], {
      reject: true,
    });
  }
  const issue = JSON.parse(readFileSync(spec, 'utf8')).components.examples.issue.value;
  const server = createServer((_, response) => {
    response.setHeader('content-type', 'application/json').end(JSON.stringify(issue));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    const url = `http://127.0.0.1:${server.address().port}`;
    const throughSdk = (name: string) => `import sys; sys.path.insert(0, ${JSON.stringify(folder)})
from ${name} import Client
api = Client(base_url="${url}")
login = api.issues.get(owner="octocat", repo="hello", issue_number=1).user.login`;
    const scripts = {
      'By hand': `import httpx; from pydantic import BaseModel
login = httpx.Client().get("${url}${PATH}").json()["user"]["login"]`,
      SDK: throughSdk('compiled'),
      'SDK with no bytecode': throughSdk('source'),
    };
    const program = await pythonProgram();
    // An installer compiles a package, but a fresh checkout or a read-only one has no bytecode.
    await execa(program, ['-m', 'compileall', '-q', join(folder, 'compiled')]);
    const contenders = Object.values(scripts).map(
      (script) => () =>
        measure([program, '-B', '-c', `${script}\nopen("login", "w").write(login)`]),
    );
    await interleave(contenders, 1);
    const results = await interleave(contenders, runs);
    printTable([
      ['Import and one call', 'Wall', 'CPU', 'Wall ratio', 'CPU ratio'],
      ...Object.keys(scripts).map((name, at) => [
        name,
        ...['wall', 'cpu'].map((figure) => `${results[at][figure].toFixed(2)} s`),
        ...['wall', 'cpu'].map((own) => `${(results[at][own] / results[0][own]).toFixed(2)}×`),
      ]),
    ]);
  } finally {
    server.close();
  }
}
