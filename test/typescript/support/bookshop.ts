import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { generate } from '../../../src/index.js';
import { root, workFolder } from '../../support/paths.js';
import { json, object } from '../../support/specs.js';

const text = { type: 'string' };
const bytes = { type: 'string', format: 'binary' };
const operation = (operationId: string, requestBody: unknown, content?: unknown) => ({
  operationId,
  tags: ['books'],
  requestBody,
  responses: { [content ? 200 : 204]: { description: 'Done.', content } },
});

/** A work folder whose sdk/ is the example API's, with the other operations that the manual calls. */
export async function bookshopSdk(name: string) {
  const input = load(readFileSync(join(root, 'docs/example/bookshop.yaml'), 'utf8'));
  const summary = { schema: object({ 'text!': text }) };
  const cover = { schema: object({ 'image!': bytes, caption: text }) };
  Object.assign(input.paths, {
    '/summaries': {
      post: operation('summarise', json(object({ bookId: { type: 'integer' } })), {
        'application/json': summary,
        'text/event-stream': summary,
      }),
    },
    '/covers': { post: operation('addCover', { content: { 'multipart/form-data': cover } }) },
    '/export': {
      get: operation('exportBooks', undefined, { 'application/zip': { schema: bytes } }),
    },
  });
  input.components.securitySchemes.oauth = {
    type: 'oauth2',
    flows: { clientCredentials: { tokenUrl: '/token', scopes: {} } },
  };
  const cwd = workFolder(name);
  await generate({ input, cwd });
  return cwd;
}
