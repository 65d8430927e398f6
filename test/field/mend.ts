import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sdkpress } from '../support/cli.js';
import { workFolder, writeFiles } from '../support/paths.js';
import type { Pack } from './pack.js';
import typescript from './packs/typescript.js';
import { startRecorder } from './recorder.js';
import { runPack } from './run-pack.js';
import type { Server } from './server.js';

/**
 * Records the TypeScript programs, which check no reply and so make every call, and mends each spec
 * from that traffic. Gives the servers with their overlays, and with no call that may fail.
 */
export async function mendServers(servers: Map<string, Server>) {
  const folder = workFolder('field/mend');
  const recording: Pack = {
    ...typescript,
    async run(cwd, name, [baseUrl, secret]) {
      const recorder = await startRecorder(baseUrl);
      try {
        return await typescript.run(cwd, name, [recorder.baseUrl, secret]);
      } finally {
        writeFiles(folder, { [`${name}.har`]: recorder.stop() });
        const args = ['mend', join(cwd, `${name}.yaml`), '--har', `${name}.har`];
        const { stdout } = await sdkpress(folder, [...args, '-o', `${name}.yaml`], {
          reject: true,
        });
        console.error(`${name}: ${/^Compared.*/m.exec(stdout)}`);
      }
    },
  };
  await runPack('typescript', recording, servers);
  return new Map(
    Array.from(servers, ([name, server]): [string, Server] => {
      const overlays = [join(folder, `${name}.yaml`)].filter(existsSync);
      const config = { ...server.config, overlays };
      return [name, { ...server, config, calls: server.mendedCalls, expectedFailures: [] }];
    }),
  );
}
