import { compareWithOpenApiGenerator } from '../openapi-generator.js';

/** The Kotlin pack against OpenAPI Generator's client on the same three libraries. */
export function run(settings) {
  const properties = [
    'library=jvm-okhttp4',
    'serializationLibrary=kotlinx_serialization',
    'useCoroutines=true',
  ];
  return compareWithOpenApiGenerator({ pack: 'kotlin', generator: 'kotlin', properties }, settings);
}
