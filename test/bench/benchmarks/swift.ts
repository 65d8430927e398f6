import { compareWithOpenApiGenerator } from '../openapi-generator.js';

/** The Swift pack against OpenAPI Generator's client on URLSession. */
export function run(settings) {
  return compareWithOpenApiGenerator({ pack: 'swift', generator: 'swift6' }, settings);
}
