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
 * from that traffic. Gives the servers that needed it, with their overlays.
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
  const mended = new Map<string, Server>();
  for (const [name, server] of servers) {
    const overlay = join(folder, `${name}.yaml`);
    if (!existsSync(overlay)) continue;
    const config = { ...server.config, overlays: [overlay] };
    if (!server.mendedCalls) throw new Error(`${name} needed mending, and has no calls for that.`);
    mended.set(name, { ...server, config, calls: server.mendedCalls, expectedFailures: [] });
  }
  return mended;
}
