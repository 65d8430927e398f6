import { readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { SdkpressError } from '../../diagnostics.js';
import type { JsonValue } from '../../json.js';
import { decodeText } from '../../parse/decode.js';
import { limits } from '../../parse/limits.js';
import { jsonOrNothing } from './reply.js';

/** Reads recorded JSON. No message quotes any of it, since traffic holds secrets. */
export function readRecorded(path: string, file: string, what: string): JsonValue {
  const refuse = (code: string, message: string, fix: string): SdkpressError =>
    new SdkpressError({ code, message: `${file} ${message}`, fix, file });
  const tooLarge = refuse(
    'too-large',
    `is larger than ${limits.recordedBytes / 1e6} MB.`,
    'Record less at a time. Several files can be given at once.',
  );
  let bytes: Buffer;
  try {
    if (statSync(path).size > limits.recordedBytes) throw tooLarge;
    bytes = readFileSync(path);
    if (bytes[0] === 0x1f && bytes[1] === 0x8b)
      bytes = gunzipSync(bytes, { maxOutputLength: limits.recordedBytes });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (error === tooLarge || code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge;
    throw refuse('unreadable-file', `cannot be read (${code}).`, 'Check the path.');
  }
  const invalid = (cause: string, fix: string): SdkpressError =>
    refuse('invalid-recording', `is not ${what}: ${cause}.`, fix);
  if (bytes.subarray(0, 4).toString('latin1') === 'PK\x03\x04')
    throw invalid('it is a ZIP archive', 'Unpack it, and give the file that it holds.');
  const text = decodeText(bytes);
  const value = jsonOrNothing(text);
  if (value !== undefined) return value;
  if (!/\S/.test(text)) throw invalid('it is empty', 'Save it again.');
  if (isCutOff(text))
    throw invalid('it is cut off', 'Save it again, once the recording has ended.');
  throw invalid('it is not JSON', 'Give the file as it was saved.');
}

/** Whether it starts as JSON does, and leaves a string or a bracket open. */
function isCutOff(text: string): boolean {
  if (!/^\s*[[{]/.test(text)) return false;
  let [depth, isInString] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') depth++;
    else if (character === '}' || character === ']') depth--;
  }
  return depth > 0;
}
