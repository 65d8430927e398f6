import { compareWithOpenApiGenerator } from '../openapi-generator.js';

/** The Python pack against OpenAPI Generator's client on httpx. */
export function run(settings) {
  const rival = { generator: 'python', properties: ['library=httpx'] };
  return compareWithOpenApiGenerator({ pack: 'python', ...rival }, settings);
}
