import { type Diagnostic, type Finding, SdkpressError } from '../diagnostics.js';
import { type ParsedText, positionFinder } from './outline.js';
import { survey } from './tree.js';

// What copying from a web page, a chat or a word processor leaves in a file.
const FENCE = /^(?:```|~~~)/m;
const NO_BREAK_SPACE =
  /(?<=^[ \t-]*|^[ \t{[,-]*(?:"[^"\n]*"|'[^'\n]*'|[^\s"':#]+): ?)[\u00a0\u202f]/gm;
const SWALLOWED_KEY = /^[\w$/{}.-]+:[\u00a0\u202f]/;
const PROSE_KEYS = /^(description|summary|title|example|default|const|value|x-.*)$/;

/** The cause of a text's failure to parse, if pasting shows one. */
export function pastingError(
  text: string,
  file: string,
  failure?: SdkpressError,
): SdkpressError | undefined {
  const placeOf = positionFinder(text);
  const fence = text.search(FENCE);
  if (fence >= 0) {
    return new SdkpressError({
      code: 'not-json-or-yaml',
      message: 'This is Markdown with a fenced block, not JSON or YAML.',
      fix: 'Keep only what is between the fences.',
      file,
      ...placeOf(fence),
    });
  }
  if (!/[\u00a0\u202f]/.test(text)) return undefined;
  // The parser stops at that line or soon after. One further off may be in a description.
  const failedAt = failure?.diagnostics[0]?.line;
  const place = [...text.matchAll(NO_BREAK_SPACE)]
    .map(({ index }) => placeOf(index))
    .find(({ line }) => failedAt === undefined || Math.abs(failedAt - line) <= 3);
  return place && new SdkpressError({ ...noBreakSpace(file), ...place });
}

/** Alone under its parent, a key with a no-break space is no syntax error: it reads as text. */
export function swallowedKeys({ text, documents }: ParsedText, file: string): Diagnostic[] {
  if (!text.includes(':\u00a0') && !text.includes(':\u202f')) return [];
  const starts = new Set<number>();
  for (const document of documents) {
    survey(document, file, (key, value) => {
      for (const item of PROSE_KEYS.test(key) ? [] : [value].flat()) {
        const start = typeof item === 'string' && SWALLOWED_KEY.exec(item)?.[0];
        const at = start ? lineStartingWith(text, start) : -1;
        if (start && at >= 0) starts.add(at + start.length - 1);
      }
    });
  }
  const placeOf = positionFinder(text);
  return [...starts].map((at) => ({ severity: 'warning', ...noBreakSpace(file), ...placeOf(at) }));
}

function lineStartingWith(text: string, start: string): number {
  return text.search(new RegExp(`(?<=^[ -]*)${start.replace(/[${}.]/g, '\\$&')}`, 'm'));
}

function noBreakSpace(file: string): Finding {
  return {
    code: 'no-break-space',
    message: 'There is a no-break space here, which JSON and YAML do not take for a space.',
    fix: 'Replace each with an ordinary space.',
    file,
  };
}
