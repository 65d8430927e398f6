import { createContext, Script } from 'node:vm';
import RandExp from 'randexp';
import type { Constraints, JsonValue } from 'sdkpress/pack';

const WANTED = 8;
const TRIES = 200;
const MAX_LENGTH = 100_000;
const PATIENCE_MS = 3000;
const READABLE: [number, number][] = [
  [0x30, 0x39],
  [0x41, 0x5a],
  [0x61, 0x7a],
];

// A spec's pattern may backtrack without end, and only a script's timeout can interrupt that.
const SEARCH = new Script('search()');
const sandbox = createContext();

/** Texts that match a pattern within the bounds on length. The same on every run. */
export function matchesOf(pattern: RegExp, bounds: Constraints, examples: JsonValue[]): string[] {
  if ((bounds.minLength ?? 0) > MAX_LENGTH) return [];
  sandbox.search = () => search(pattern, bounds, examples);
  try {
    return SEARCH.runInContext(sandbox, { timeout: PATIENCE_MS });
  } catch (error) {
    const isTimeout = (error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    if (isTimeout || error instanceof RangeError) return [];
    throw error;
  }
}

function search(
  pattern: RegExp,
  { minLength = 0, maxLength = Number.POSITIVE_INFINITY }: Constraints,
  examples: JsonValue[],
): string[] {
  const found = new Set<string>();
  const offer = (text: JsonValue): void => {
    if (typeof text !== 'string') return;
    const { length } = [...text];
    if (length >= minLength && length <= maxLength && pattern.test(text)) found.add(text);
  };
  const writer = writerOf(pattern);
  for (let tried = 0; writer && tried < TRIES && found.size < WANTED; tried++) {
    // Short texts first: they read better, and a pattern that backtracks is still quick on them.
    writer.max = tried % 2 === 0 ? 6 : Math.min(maxLength, Math.max(minLength * 1.5, 1));
    const text = writer.gen();
    if (text !== '' || tried > TRIES / 2) offer(text.padEnd(minLength, text.at(-1) ?? 'a'));
  }
  if (found.size === 0) examples.forEach(offer);
  return [...found];
}

function writerOf({ source }: RegExp): RandExp | undefined {
  // RandExp knows no lookbehind, named group or Unicode property. Each text is checked anyway.
  const simple = source
    .replace(/\(\?<[=!]/g, '(?=')
    .replace(/\(\?<\w+>/g, '(')
    .replace(/\\p\{N\w*\}/g, '\\d')
    .replace(/\\p\{Lu\}/g, 'A')
    .replace(/\\p\{Z\w*\}/g, ' ')
    .replace(/\\[pP]\{[\w=]+\}/g, 'a');
  try {
    const writer = new RandExp(simple);
    let [state, repeats] = [1, 0];
    writer.randInt = (least, most) => {
      repeats += least;
      if (repeats > MAX_LENGTH * 10) throw new RangeError('The pattern repeats too much.');
      state = (state * 48_271) % 2_147_483_647;
      return Math.floor(least) + (state % (Math.floor(most) - Math.floor(least) + 1));
    };
    writer.defaultRange.subtract(0, 0xffff);
    for (const [from, to] of READABLE) writer.defaultRange.add(from, to);
    if (/\\[sWD]|\[\^/.test(simple)) writer.defaultRange.add(0x20).add(0x2d, 0x2e).add(0x5f);
    return writer;
  } catch {
    return undefined;
  }
}
