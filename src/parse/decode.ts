import { isUtf8 } from 'node:buffer';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';

// Bytes 0x80 to 0x9F. Node 20's own decoder reads them as the controls of Latin-1.
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Text from UTF-8, UTF-16 or Windows-1252, without a byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array): string {
  const decoded = decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  const text = decoded.startsWith('\ufeff') ? decoded.slice(1) : decoded;
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Where text that was not UTF-8 looks misread: a lost byte, or a run that no Western word has. */
const GARBLED = /\ufffd|\P{ASCII}{4}/u;

/** A warning if text that was not UTF-8 has something that `suspect` matches. */
export function encodingWarnings(
  bytes: Uint8Array,
  text: string,
  file: string,
  suspect = GARBLED,
): Diagnostic[] {
  if (isUtf8(bytes) || bytes.includes(0)) return [];
  const at = text.search(text.includes('\ufffd') ? /\ufffd/ : suspect);
  if (at < 0) return [];
  const message = 'The text here is not UTF-8, and may have been misread.';
  const line = text.slice(0, at).split('\n').length;
  const fix = 'Save the file as UTF-8.';
  return [{ severity: 'warning', code: 'unknown-encoding', message, fix, file, line }];
}

/** For a short file, whose few words cannot show whether it is Western text or was misread. */
export function legacyEncodingWarnings(
  bytes: Uint8Array,
  text: string,
  file: string,
): Diagnostic[] {
  const warnings = encodingWarnings(bytes, text, file, /\P{ASCII}/u);
  return warnings.map((warning) => ({ ...warning, advisory: true }));
}

/** In Shift-JIS, Big5 and GBK a character's second byte can be a backslash, and so break the syntax. */
export function blamingEncoding(error: unknown, bytes: Uint8Array, text: string): unknown {
  if (!(error instanceof SdkpressError)) return error;
  const [fault] = error.diagnostics;
  const isOnFaultyLine = /\P{ASCII}[\\[\]{|}]/u.test(
    text.split('\n')[(fault?.line ?? 0) - 1] ?? '',
  );
  const [cause] = encodingWarnings(bytes, text, '', isOnFaultyLine ? /\P{ASCII}/u : GARBLED);
  if (!fault || !cause) return error;
  const message = `${fault.message} The file is not UTF-8, which may be the cause.`;
  return new SdkpressError({ ...fault, message, fix: cause.fix });
}

function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return bytes.toString('utf16le');
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return Buffer.from(whole).swap16().toString('utf16le');
  }
  const text = bytes.toString('utf8');
  if (isUtf8(bytes) || isDamagedUtf8(text)) return text;
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (byte) => windows1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** One stray byte should not garble every other accent of a UTF-8 file. */
function isDamagedUtf8(text: string): boolean {
  const count = (pattern: RegExp) => text.length - text.replace(pattern, '').length;
  return text.startsWith('\ufeff') || count(/[\x80-\ufffc]+/g) > count(/\ufffd+/g);
}
