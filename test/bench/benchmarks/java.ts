import { compareWithOpenApiGenerator } from '../openapi-generator.js';

/** The Java pack against OpenAPI Generator's client on the same HTTP and JSON libraries. */
export function run(settings) {
  return compareWithOpenApiGenerator(
    { pack: 'java', generator: 'java', properties: ['library=native'] },
    settings,
  );
}
