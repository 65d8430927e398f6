import { EventEmitter, once } from 'node:events';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { onTestFinished } from 'vitest';
import { binOf, npmTool } from './tools.js';

const RECEIVED = /\[HTTP SERVER\] (\w+) (\S+) .*Request received/;
const VIOLATION = /Violation: request|did not pass the validation|terminated with error/;
const MARK = '/end-of-the-log';

/** Prism, mocking a spec on loopback and judging each request, until the current test ends. */
export async function startPrism(spec: string) {
  // Later versions need a newer Node.
  const prism = binOf(await npmTool('@stoplight/prism-cli', '5.14.2'));
  const args = [prism, 'mock', '--errors', '--host', '127.0.0.1', '--port', '0', spec];
  const child = execa(process.execPath, args, { reject: false, all: true });
  onTestFinished(() => void child.kill());

  const lines: string[] = [];
  const log = new EventEmitter();
  createInterface(child.stdout).on('line', (line) => {
    lines.push(stripVTControlCharacters(line));
    log.emit('line');
  });
  const logged = async (text: string) => {
    while (!lines.some((line) => line.includes(text))) {
      const exit = await Promise.race([child, once(log, 'line').then(() => undefined)]);
      if (exit) throw new Error(`Prism stopped:\n${exit.all}`);
    }
    return lines.findIndex((line) => line.includes(text));
  };

  const url = lines[await logged('Prism is listening')].replace(/.* /, '');
  let reports = 0;
  return {
    url,
    /** What Prism saw since the last report: each request as `GET /path`, and each objection. */
    async report() {
      // The log lags behind the responses, so wait for a request of our own to show in it.
      const mark = `${MARK}/${++reports}/`;
      await (await fetch(url + mark)).arrayBuffer();
      const seen = lines.splice(0, await logged(mark)).filter((line) => !line.includes(MARK));
      const requests: string[] = [];
      const violations: string[] = [];
      for (const line of seen) {
        const [, method, path] = RECEIVED.exec(line) ?? [];
        if (method) requests.push(`${method.toUpperCase()} ${path}`);
        else if (VIOLATION.test(line)) violations.push(`${requests.at(-1)}: ${line}`);
      }
      return { requests, violations };
    },
  };
}
