import { SdkpressError } from '../diagnostics.js';
import type { ParsedText } from './outline.js';
import { parseJson } from './parse-json.js';
import { pastingError, swallowedKeys } from './pasted.js';
import type { EntryListener } from './tree.js';

// Broken JSON of this size is reported at once, without a slow second try as YAML.
const largestFlowYaml = 5_000_000;

/** Parses JSON or YAML, told apart by the text itself. Throws an error that has the line. */
export async function parseText(
  text: string,
  file: string,
  onEntry?: EntryListener,
): Promise<ParsedText> {
  if (/^\s*<(?!<)/.test(text)) throw markupError(text, file);
  const parsed = await parseEither(text, file, onEntry).catch((error) => {
    throw (error instanceof SdkpressError && pastingError(text, file, error)) || error;
  });
  const cause = typeof parsed.documents[0] === 'string' && pastingError(text, file);
  if (cause) throw cause;
  parsed.warnings.push(...swallowedKeys(parsed, file));
  return parsed;
}

async function parseEither(
  text: string,
  file: string,
  onEntry?: EntryListener,
): Promise<ParsedText> {
  const asYaml = async () => (await import('./parse-yaml.js')).parseYaml(text, file, onEntry);
  if (!/^\s*(?:[{[]|\/[/*])/.test(text)) return asYaml();
  try {
    return parseJson(text, file, onEntry);
  } catch (error) {
    if (!(error instanceof SdkpressError) || text.length > largestFlowYaml) throw error;
    const parsed = await asYaml().catch(() => Promise.reject(error));
    // YAML in flow style starts like JSON. With a quoted first key, JSON is what was meant.
    if (!/^[\s{[]*["/]/.test(text)) return parsed;
    for (const fault of error.diagnostics) {
      const message = `${fault.message} It was read as YAML.`;
      parsed.warnings.push({ ...fault, severity: 'warning', code: 'loose-json', message });
    }
    return parsed;
  }
}

function markupError(text: string, file: string): SdkpressError {
  const what = /^\s*<\?xml/.test(text) ? 'an XML document' : 'an HTML page';
  return new SdkpressError({
    code: 'not-json-or-yaml',
    message: `This is ${what}, not JSON or YAML.`,
    fix: 'Use the raw document (often /openapi.json), not a page that shows it or asks for a login.',
    file,
    line: 1,
    column: 1,
  });
}
