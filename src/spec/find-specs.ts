import { closeSync, type Dirent, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../parse/decode.js';

const DEPTH = 4;
const MAX_FOLDERS = 3000;
const MAX_SPECS = 20;
const SKIPPED = /^(\..*|node_modules|vendor|venv|dist|target|coverage)$/;
const DECLARES_VERSION = /(^|[{,])\s*["']?(openapi|swagger)["']?\s*:\s*["']?[23]\.\d/m;
const TELLING_NAME = /api|swagger|spec/i;
/** Sorted keys put the version deep into a file, which is searched whole if its name is telling. */
const [SHORT_LOOK, LONG_LOOK] = [64_000, 32_000_000];

/** The specs in a folder and below it, the nearest first, as paths from that folder. */
export function findSpecs(root: string): string[] {
  const specs: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    for (const entry of entriesOf(join(root, folder))) {
      const path = folder + entry.name;
      if (entry.isDirectory()) {
        const isInReach = path.split('/').length <= DEPTH && folders.length < MAX_FOLDERS;
        if (isInReach && !SKIPPED.test(entry.name)) folders.push(`${path}/`);
      } else if (/\.(ya?ml|json)$/i.test(path) && (entry.isFile() || entry.isSymbolicLink())) {
        const length = TELLING_NAME.test(path) ? LONG_LOOK : SHORT_LOOK;
        if (DECLARES_VERSION.test(startOf(join(root, path), length))) specs.push(path);
      }
      if (specs.length === MAX_SPECS) return specs;
    }
  }
  return specs;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function startOf(path: string, length: number): string {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const bytes = Buffer.alloc(Math.min(length, fstatSync(file).size));
    readSync(file, bytes);
    return decodeText(bytes);
  } catch {
    return '';
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
