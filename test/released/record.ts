import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { root, writeFiles } from '../support/paths.js';
import { findBreaks } from './compare/breaks.js';

export const recordFolder = join(root, 'test/released/record');

const HEADER = 'sdkpress-surface 1';

export interface Correction {
  surface: string;
  entry: string;
  /** The wrong result that the released entry gave. */
  corrects: string;
}

export function hasRecord(surface: string) {
  return existsSync(join(recordFolder, `${surface}.txt`));
}

export function readRecord(surface: string) {
  const text = readFileSync(join(recordFolder, `${surface}.txt`), 'utf8');
  const [header, ...lines] = text.trimEnd().split('\n');
  if (header !== HEADER || lines.length === 0) {
    throw new Error(`${surface}.txt must have the line "${HEADER}", and entries after it.`);
  }
  return lines;
}

export function writeRecord(surface: string, lines: string[]) {
  const text = [HEADER, ...[...new Set(lines)].sort(), ''].join('\n');
  writeFiles(recordFolder, { [`${surface}.txt`]: text });
}

export function readCorrections() {
  return load(readFileSync(join(recordFolder, 'corrections.yaml'), 'utf8')) as Correction[];
}

export function clearCorrections() {
  const comment =
    '# Breaks that correct a wrong result. docs/compatibility.md shows how to list one.';
  writeFiles(recordFolder, { 'corrections.yaml': `${comment}\n[]\n` });
}

/** What a surface breaks without a listed reason, and each reason that no break needs. */
export function complaints(surface: string, lines: string[], corrections = readCorrections()) {
  const breaks = findBreaks(readRecord(surface), lines);
  const listed = corrections.filter((own) => own.surface === surface);
  const isExcused = (entry: string) => listed.some((own) => own.entry === entry && own.corrects);
  const unexcused = breaks.filter(({ entry }) => !isExcused(entry));
  const stale = listed.filter(({ entry }) => !breaks.some((own) => own.entry === entry));
  return [
    ...unexcused.map(({ entry, problem }) => `${entry} <- ${problem}`),
    ...stale.map(({ entry }) => `${entry} <- is in corrections.yaml, but is not broken`),
  ];
}
