import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { codeBlocks } from '../support/markdown.js';
import { root, tempFolder } from '../support/paths.js';
import { lacksPython, pythonEnvironment } from '../support/python.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';

/** Compiles a spec's protos with the command in their README, and gives the Python that did it. */
async function compile(input, options) {
  const python = await pythonEnvironment(join(root, 'test/proto/requirements.txt'));
  const output = tempFolder();
  const { diagnostics } = await generate({
    input,
    output,
    pack: 'proto',
    options: { http: true, ...options },
  });
  const { stdout: googleapis } = await execa(python, [
    '-c',
    'import site; print(site.getsitepackages()[0])',
  ]);
  const [, script] = codeBlocks(join(output, 'README.md'), 'sh');
  const env = { PATH: `${dirname(python)}:${process.env.PATH}` };
  await execa('sh', ['-ec', script.replace('-I .', `-I . -I '${googleapis}'`)], {
    cwd: output,
    env,
  });
  return { python, stubs: join(output, 'out'), diagnostics };
}

describe.skipIf(lacksPython())('with grpcio-tools', () => {
  test.skipIf(lacksRealSpecs())('the Petstore stubs complete a call', async () => {
    const { python, stubs } = await compile(await realSpec('petstore'), {
      namespace: 'petstore.v1',
    });
    const { stdout } = await execa(python, [join(root, 'test/proto/call.py')], {
      env: { PYTHONPATH: stubs },
    });
    expect(JSON.parse(stdout)).toMatchObject({
      pet: { id: '7', name: 'Rex', photoUrls: ['a'], status: 'PET_STATUS_SOLD' },
      rules: {
        GetPetById: { get: '/pet/{pet_id}' },
        AddPet: { post: '/pet', body: 'body' },
        FindPetsByTags: { get: '/pet/findByTags', responseBody: 'items' },
      },
    });
  });

  test('protoc takes the wire spec, and a path that no annotation can hold is a warning', async () => {
    const { diagnostics } = await compile(join(root, 'test/wire/openapi.yaml'), {
      namespace: 'acme.google.v1',
    });
    expect(diagnostics.map(({ message }) => message)).toContainEqual(
      expect.stringContaining('has no annotation'),
    );
  });
});
