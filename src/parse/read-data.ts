import { type Finding, SdkpressError } from '../diagnostics.js';
import { pointerTokens } from '../json.js';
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
  const repeats = parsed.warnings.filter(({ code }) => code === 'repeated-key');
  if (repeats.length > 0) throw new SdkpressError(repeats);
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
