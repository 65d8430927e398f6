import { compareWithOpenApiGenerator } from '../openapi-generator.js';

/** The Go pack against OpenAPI Generator's client on net/http. */
export function run(settings) {
  return compareWithOpenApiGenerator({ pack: 'go', generator: 'go' }, settings);
}
