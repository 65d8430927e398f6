import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { kotlinComplaints } from '../../support/kotlin.js';
import type { Generated } from '../worker.js';

export const options = ['package=true', 'build=maven'];

export function compile({ output }: Generated) {
  return kotlinComplaints(output);
}

/** An operation with several types of body is described once for each, under the same id. */
export async function countMethods({ output }: Generated) {
  const ids = readdirSync(join(output, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.kt') && !path.includes('runtime'))
    .map((path) => readFileSync(join(output, 'src', path), 'utf8'))
    .flatMap((text) => [...text.matchAll(/^ +ApiOperation\(\s*("(?:[^"\\]|\\.)*")/gm)]);
  return new Set(ids.map(([, id]) => id)).size;
}
