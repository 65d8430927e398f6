import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root, writeFiles } from '../support/paths.js';
import type { Replies } from './replies/decode.js';

const FORMAT_VERSION = 1;

export interface Result {
  name: string;
  /** `cause` is the same for failures of one kind. `detail` is what the tool said. */
  failure?: { cause: string; detail: string };
  operations?: number;
  methods?: number;
  /** How many values may be any JSON. */
  untyped?: number;
  /** The places of those among them to which the spec gives a type. */
  fallbacks?: string[];
  /** How many there were of each code. */
  warnings?: Record<string, number>;
  /** What became of the spec's reply examples. */
  replies?: Replies;
}

/** The results so far for this target. Those of another build of the generator are thrown away. */
export function openResults({ pack, edition, addons, options, thorough, repliesOnly }) {
  const checks = repliesOnly ? ['replies'] : thorough ? ['thorough'] : [];
  const id = [pack, edition, ...addons, ...options, ...checks].join('+').replace(/[^\w+=.-]/g, '_');
  const folder = join(root, '.cache/corpus', id);
  const file = join(folder, 'results.jsonl');
  const generator = hashOfGenerator([pack, ...addons]);
  const head = JSON.stringify({ version: FORMAT_VERSION, generator, addons, options });

  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  // What follows the last line break is empty, or was cut off by a kill.
  const kept = lines[0] === head ? lines.slice(1, -1) : [];
  if (kept.length === 0) rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, { 'results.jsonl': [head, ...kept, ''].join('\n') });

  const results = new Map(kept.map((line) => JSON.parse(line)).map((own) => [own.name, own]));
  return {
    folder,
    get: (name: string): Result | undefined => results.get(name),
    add(result: Result) {
      results.set(result.name, result);
      appendFileSync(file, `${JSON.stringify(result)}\n`);
    },
  };
}

/** Covers all that decides a result: the generator, its dependencies, the packs and the judges. */
function hashOfGenerator(packs: string[]) {
  const judges = ['test/corpus', 'test/support', ...packs.map((name) => `test/${name}/support`)];
  const files = ['src', ...packs.map((name) => `template-packs/${name}`), ...judges]
    .map((path) => join(root, path))
    .filter(existsSync)
    .flatMap((path) => readdirSync(path, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const hash = createHash('sha256');
  for (const file of [join(root, 'package-lock.json'), ...files.sort()]) {
    hash.update(`${relative(root, file)}\0`).update(readFileSync(file));
  }
  return hash.digest('hex').slice(0, 16);
}
