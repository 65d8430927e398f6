import { hash } from 'node:crypto';
import { SdkpressError } from '../diagnostics.js';
import { isObject } from '../json.js';

const MANIFEST_VERSION = 1;

/**
 * The owned files, each with the hashes under which it counts as unedited. There are several
 * while a run is under way, and in a git conflict.
 */
export type Manifest = Map<string, string[]>;

export function withUnixLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r+\n/g, '\n') : text;
}

export function hashOf(text: string | Buffer): string {
  return hash('sha256', text.includes('\r') ? withUnixLineEnds(String(text)) : text).slice(0, 16);
}

/** Git merges changes to neighbouring entries only if a line stands between them. */
export function formatManifest(manifest: Manifest, indent = '  '): string {
  const entries = [...manifest.keys()]
    .sort()
    .map((path) => `${indent}${indent}${JSON.stringify(path)}: "${manifest.get(path)?.join(' ')}"`);
  const files = entries.length > 0 ? `{\n${entries.join(',\n\n')}\n${indent}}` : '{}';
  return `{\n${indent}"version": ${MANIFEST_VERSION},\n${indent}"files": ${files}\n}\n`;
}

export function indentOf(text: string): string | undefined {
  return /^[ \t]+(?="version")/m.exec(text)?.[0];
}

export function addHashes(manifest: Manifest, path: string, hashes: string[]): void {
  const known = manifest.get(path);
  manifest.set(path, known ? [...new Set([...known, ...hashes])] : hashes);
}

function parseObject(text: string): [string, unknown][] | undefined {
  try {
    const value: unknown = JSON.parse(text);
    if (!isObject(value)) return undefined;
    return [...Object.entries(value), ...Object.entries(isObject(value.files) ? value.files : {})];
  } catch {
    return undefined;
  }
}

/** Reads a broken manifest line by line, which keeps both sides of a git conflict. */
function salvage(text: string): [string, unknown][] {
  return text
    .split('\n')
    .flatMap((line) => parseObject(`{${line.trim().replace(/,$/, '')}}`) ?? []);
}

export function parseManifest(text: string, file: string): { owned: Manifest; intact: boolean } {
  const whole = parseObject(text);
  const owned: Manifest = new Map();
  for (const [key, value] of whole ?? salvage(text)) {
    if (key === 'version' && typeof value === 'number' && value > MANIFEST_VERSION) {
      throw new SdkpressError({
        code: 'manifest-too-new',
        message: `A newer sdkpress wrote this output: its manifest has format version ${value}, and this one reads up to ${MANIFEST_VERSION}.`,
        fix: 'Upgrade sdkpress.',
        file,
      });
    }
    if (typeof value === 'string' && /^[0-9a-f]{16}( [0-9a-f]{16})*$/.test(value)) {
      addHashes(owned, key, value.split(' '));
    }
  }
  return { owned, intact: whole !== undefined };
}
