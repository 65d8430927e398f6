import { refuseFiles } from './binary.js';
import type { Encoder, TextualDecoder } from './content.js';

export const json: Encoder & TextualDecoder = {
  mediaType: 'application/json',
  encode(value, codec) {
    refuseFiles(value);
    return { body: codec.stringify(value) };
  },
  decode(source, codec, shape) {
    try {
      return codec.parse(source, shape);
    } catch (error) {
      // The engine's message quotes the text, which may hold a secret.
      throw error instanceof SyntaxError ? new SyntaxError('it is not JSON') : error;
    }
  },
};
