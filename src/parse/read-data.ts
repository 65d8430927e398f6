import { type Diagnostic, type Finding, SdkpressError } from '../diagnostics.js';
import { pointerTokens } from '../json.js';
import { blamingEncoding, decodeText, legacyEncodingWarnings } from './decode.js';
import { findPlaces } from './outline.js';
import { parseText } from './parse.js';

/** What a config, manifest or overlay holds, and how to find the lines of findings about it. */
export interface DataFile {
  value: unknown;
  locate(findings: Finding[]): Finding[];
}

/** Reads JSON or YAML. Several YAML documents count as a list. */
export async function readData(text: string, file: string): Promise<DataFile> {
  const parsed = await parseText(text, file);
  const faults = parsed.warnings.filter(({ code }) => /^(repeated-key|no-break-space)$/.test(code));
  if (faults.length > 0) throw new SdkpressError(faults);
  const numbers = parsed.documents.flatMap((document, index) => (document === null ? [] : index));
  const documents = numbers.map((number) => parsed.documents[number]);
  const isList = documents.length > 1;
  const pathOf = ({ pointer = '#' }: Finding) => {
    const path = pointerTokens(pointer);
    return [String(numbers[isList ? Number(path.shift()) : 0]), ...path];
  };
  return {
    value: isList ? documents : documents[0],
    locate(findings) {
      const places = findPlaces(parsed, findings.map(pathOf));
      return findings.map((finding, index) => {
        const { line, column } = places[index] ?? {};
        return { ...finding, file, line, column };
      });
    },
  };
}

/** The same from a file's bytes, with a warning if they may have been misread. */
export async function readDataBytes(
  bytes: Uint8Array,
  file: string,
  read: (text: string, file: string) => DataFile | Promise<DataFile> = readData,
): Promise<DataFile & { warnings: Diagnostic[] }> {
  const text = decodeText(bytes);
  try {
    return { ...(await read(text, file)), warnings: legacyEncodingWarnings(bytes, text, file) };
  } catch (error) {
    throw blamingEncoding(error, bytes, text);
  }
}
