import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../support/paths.js';
import { pythonEnvironment } from '../../support/python.js';
import { LOOPBACK, type Server } from '../server.js';

export default {
  async prepare({ folder, port, secret }) {
    const requirements = join(root, 'test/field/servers/jupyter-requirements.txt');
    const files = join(folder, 'files');
    mkdirSync(files);
    return {
      program: await pythonEnvironment(requirements, 11),
      args: [
        ...['-m', 'jupyter_server'],
        `--ServerApp.ip=${LOOPBACK}`,
        `--ServerApp.port=${port}`,
        '--ServerApp.port_retries=0',
        '--ServerApp.open_browser=False',
        `--ServerApp.root_dir=${files}`,
        '--ServerApp.terminals_enabled=False',
        '--FileContentsManager.delete_to_trash=False',
        ...(process.getuid?.() === 0 ? ['--allow-root'] : []),
      ],
      env: {
        JUPYTER_TOKEN: secret,
        // The machine's own config could name a gateway or an extension.
        JUPYTER_NO_CONFIG: '1',
        JUPYTER_CONFIG_DIR: join(folder, 'config'),
        JUPYTER_DATA_DIR: join(folder, 'data'),
        JUPYTER_RUNTIME_DIR: join(folder, 'runtime'),
        TMPDIR: folder,
      },
    };
  },
  basePath: '',
  specPath: '/api/spec.yaml',
  specHeaders: (secret) => ({ Authorization: `token ${secret}` }),
  calls: [
    'read identity',
    'create folder',
    'create file',
    'read file',
    'list folder',
    'create checkpoint',
    'list checkpoints',
    'update file',
    'rename file',
    'delete file',
    'missing file',
  ],
  mendedCalls: ['read identity', 'create folder', 'list folder'],
  expectedFailures: [
    {
      call: 'list folder',
      cause: "The spec says that `content` is a string, and a folder's is a list.",
      errors: {
        typescript: /got "object", wanted "string"/,
        python: /DecodingError: .*content: Input should be a valid string.*overlay/,
        go: /DecodingError: .*\/content: an array does not fit string.*overlay/,
        java: /Decoding: .*"content" is a list, not a string.*overlay/,
        kotlin: /Decoding: .*"content" is a list, not a string.*overlay/,
        swift: /decoding: .*At content: Expected a string.*overlay/,
        rust: /\/content: expected a string, found an array.*overlay/,
      },
    },
  ],
} satisfies Server;
