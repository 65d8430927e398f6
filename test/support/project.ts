import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { HANG_LIMIT_MS } from './limits.js';
import { root, tempFolder } from './paths.js';
import { object, ok, ref, specOf } from './specs.js';

/** A spec with one operation, whose `Pet` has a property of this name. */
export function petSpec(property = 'name', rest = {}) {
  const get = { operationId: 'listPets', tags: ['pets'], ...ok(ref('Pet')) };
  const schemas = { Pet: object({ [property]: { type: 'string' } }) };
  return JSON.stringify(specOf({ schemas, paths: { '/pets': { get } }, ...rest }), null, 2);
}

/** A repository with a spec, and with a config if the target's keys are given. */
export function project(target: object | undefined, files = {}) {
  const config = { input: 'openapi.json', targets: [{ output: 'sdk', ...target }] };
  return tempFolder({
    '.git/HEAD': '',
    'openapi.json': petSpec(),
    ...(target && { 'sdkpress.config.json': JSON.stringify(config) }),
    ...files,
  });
}

export function link(folder: string, path: string, to: string) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  symlinkSync(join(root, to), join(folder, path));
}

/** Gives a project one of our own dev dependencies' programs. */
export function installProgram(folder: string, name: string) {
  link(folder, `node_modules/.bin/${name}`, `node_modules/.bin/${name}`);
  return folder;
}

export function read(folder: string, path: string) {
  return readFileSync(join(folder, path), 'utf8');
}

/** The text and time stamp of every file. */
export function snapshot(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(files.map((path) => [path, [read(path, ''), statSync(path).mtimeMs]]));
}

/** For `expect.poll`. It gives up before the test does, so that the failure shows the last value. */
export const PATIENT = { timeout: HANG_LIMIT_MS / 6, interval: 25 };

export function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // In a container, nothing may collect a process that has ended.
    return process.platform !== 'linux' || !/\) Z /.test(read(`/proc/${pid}`, 'stat'));
  } catch {
    return false;
  }
}
