import type { Encoder, TextualDecoder } from './content.js';
import { json } from './json.js';
import { isTextualLabel } from './media-types.js';
import { asText } from './parameters.js';

export const text: Encoder & TextualDecoder = {
  mediaType: 'text/plain',
  encode: (value, codec) => ({ body: asText(value ?? '', codec) }),
  read: readText,
  decode(source, codec, shape, label) {
    refuseBytes(source, label);
    // Spring writes some strings as JSON, whatever its spec says.
    const isQuoted = /json/i.test(label) && /^\s*"/.test(source) && isJsonText(source);
    return codec.parse(isQuoted ? source : JSON.stringify(source), shape);
  },
};

/** For a reply of any type: JSON, or else its text. */
export const jsonOrText: TextualDecoder = /* @__PURE__ */ withText(() => false);

/** For a string, which servers often send without its quotes. */
export const jsonString: TextualDecoder = /* @__PURE__ */ withText((source) =>
  /^\s*[\dtf-]/.test(source),
);

function withText(isPlainText: (source: string) => boolean): TextualDecoder {
  return {
    mediaType: 'application/json',
    read: readText,
    decode(source, codec, shape, label) {
      const isDue = /json/i.test(label) && /^\s*["[{]/.test(source);
      const isJson = isDue || (!isPlainText(source) && isJsonText(source));
      return (isJson ? json : text).decode(source, codec, shape, label);
    },
  };
}

function isJsonText(source: string): boolean {
  try {
    JSON.parse(source);
    return true;
  } catch {
    return false;
  }
}

/** Decoding leaves U+FFFD in place of bytes that are not UTF-8. */
function refuseBytes(source: string, label: string): void {
  if (!isTextualLabel(label) && source.includes('\ufffd')) throw new Error('it is not text');
}

/** Unlike `response.text()`, this minds the declared character set. */
export async function readText(response: Response): Promise<string> {
  const charset = /;\s*charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
  const decoder = charset && !/^utf-?8$/i.test(charset) && decoderFor(charset);
  return decoder ? decoder.decode(await response.arrayBuffer()) : response.text();
}

function decoderFor(charset: string) {
  try {
    return new TextDecoder(charset);
  } catch {
    return undefined;
  }
}
