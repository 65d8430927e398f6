import type { Encoder, TextualDecoder } from './content.js';
import { asText } from './parameters.js';

export const text: Encoder & TextualDecoder = {
  mediaType: 'text/plain',
  encode: (value, codec) => ({ body: asText(value ?? '', codec) }),
  read: readText,
  decode: (source, codec, shape) => (shape ? codec.parse(JSON.stringify(source), shape) : source),
};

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
