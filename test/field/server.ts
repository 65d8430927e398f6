import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { findProgram } from '../support/toolchain.js';

export const LOOPBACK = '127.0.0.1';
const START_LIMIT_MS = 120_000;

/** A call that cannot work, as the spec states a wrong type or demands what no caller knows. */
export interface ExpectedFailure {
  call: string;
  cause: string;
  /** What the error must say, for each pack in which the call fails. */
  errors: Record<string, RegExp>;
}

/** What a module in servers/ exports by default. */
export interface Server {
  /** Installs the server if need be, and gives the command that runs it in an empty folder. */
  prepare(place: { folder: string; port: number; secret: string }): Promise<Command>;
  /** The path of the base URL that clients are given. */
  basePath: string;
  specPath: string;
  /** The headers that the request for the spec needs. */
  specHeaders?(secret: string): Record<string, string>;
  /** Keys for the API in the config, such as `pagination`. */
  config?: object;
  /** The calls that the program in each language makes, in order. */
  calls: string[];
  expectedFailures: ExpectedFailure[];
  /** Where its replies differ from its spec: the calls that the programs in mended/ make. */
  mendedCalls?: string[];
}

export interface Command {
  program: string;
  args: string[];
  env?: Record<string, string>;
}

export interface RunningServer {
  baseUrl: string;
  secret: string;
  spec: string;
  stop(): Promise<void>;
}

export async function freePort() {
  const probe = createServer().listen(0, LOOPBACK);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Starts a server with no data, and waits for its spec. It ends with this process at the latest. */
export async function startServer(server: Server, folder: string): Promise<RunningServer> {
  mkdirSync(folder, { recursive: true });
  const secret = crypto.randomUUID();
  const port = await freePort();
  const { program, args, env } = tiedToUs(await server.prepare({ folder, port, secret }));
  const log = join(folder, 'server.log');
  const child = execa(program, args, {
    cwd: folder,
    // The servers read settings from the environment, and one could name a service to report to.
    extendEnv: false,
    env: { HOME: folder, LANG: 'C.UTF-8', ...env },
    stdin: 'ignore',
    stdout: { file: log, append: true },
    stderr: { file: log, append: true },
    buffer: false,
    reject: false,
    // Nothing of theirs is worth saving, and on exit there is no time to ask twice.
    killSignal: 'SIGKILL',
  });
  let hasEnded = false;
  const ended = child.then(() => {
    hasEnded = true;
  });
  const stop = () => {
    child.kill();
    return ended;
  };

  const origin = `http://${LOOPBACK}:${port}`;
  const deadline = Date.now() + START_LIMIT_MS;
  while (!hasEnded && Date.now() < deadline) {
    const spec = await fetchText(origin + server.specPath, server.specHeaders?.(secret));
    if (spec) return { baseUrl: origin + server.basePath, secret, spec, stop };
    await sleep(200);
  }
  await stop();
  throw new Error(`The server did not serve its spec. See ${log}`);
}

/** No handler of ours runs after a SIGKILL, so on Linux the kernel is asked to end the server. */
function tiedToUs(command: Command): Command {
  const setpriv = findProgram('setpriv');
  if (!setpriv) return command;
  const args = ['--pdeathsig=KILL', command.program, ...command.args];
  return { ...command, program: setpriv, args };
}

async function fetchText(url: string, headers?: Record<string, string>) {
  try {
    const signal = AbortSignal.timeout(30_000);
    const response = await fetch(url, { headers, signal, redirect: 'error' });
    const text = await response.text();
    return response.ok ? text : undefined;
  } catch {
    return undefined;
  }
}
