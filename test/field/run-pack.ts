import { join } from 'node:path';
import { sdkpress } from '../support/cli.js';
import { workFolder, writeFiles } from '../support/paths.js';
import { judge, type Verdict } from './judge.js';
import type { Pack } from './pack.js';
import { type RunningServer, type Server, startServer } from './server.js';

/** Starts the servers afresh, generates and builds one pack's SDKs, and judges each program. */
export async function runPack(
  packName: string,
  pack: Pack,
  servers: Map<string, Server>,
  isMended = false,
) {
  const folder = workFolder(`field/${packName}`);
  const homes = workFolder(`field/${packName}-servers`);
  const running = new Map<string, RunningServer>();
  try {
    const apis: object[] = [];
    for (const [name, server] of servers) {
      const started = await startServer(server, join(homes, name));
      running.set(name, started);
      writeFiles(folder, { [`${name}.yaml`]: started.spec });
      const targets = [{ pack: packName, ...pack.target(name) }];
      apis.push({
        input: `${name}.yaml`,
        ...server.config,
        ...(!isMended && pack.config),
        targets,
      });
    }
    writeFiles(folder, { 'sdkpress.config.json': JSON.stringify(apis, null, 2) });
    await sdkpress(folder, ['generate'], { reject: true });
    await pack.build(folder, [...servers.keys()], isMended);

    const verdicts = new Map<string, Verdict>();
    for (const [name, { baseUrl, secret }] of running) {
      const output = await pack.run(folder, name, [baseUrl, secret]);
      writeFiles(folder, { [`${name}.log`]: output });
      verdicts.set(name, judge(servers.get(name), packName, output));
    }
    return verdicts;
  } finally {
    await Promise.all([...running.values()].map(({ stop }) => stop()));
  }
}
