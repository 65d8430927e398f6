import { editDistance } from '../nearest.js';
import type { Findings } from './findings.js';
import { isExtension, type SpecElement } from './spec-element.js';

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

const SCHEMA = `type format title description default enum const nullable deprecated readOnly writeOnly
  example examples externalDocs xml discriminator properties required additionalProperties
  patternProperties propertyNames unevaluatedProperties minProperties maxProperties dependencies
  dependentRequired dependentSchemas items prefixItems additionalItems unevaluatedItems contains
  minContains maxContains minItems maxItems uniqueItems allOf anyOf oneOf not if then else minimum
  maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern contentEncoding
  contentMediaType contentSchema definitions id $ref $id $schema $defs $comment $anchor $vocabulary
  $dynamicRef $dynamicAnchor $recursiveRef $recursiveAnchor`;

/** The keys of each kind of object, in any version of the format. */
const KEYS = {
  document: setOf(`openapi info servers paths webhooks components security tags externalDocs
    jsonSchemaDialect $self`),
  components: setOf(`schemas responses parameters examples requestBodies headers securitySchemes
    links callbacks pathItems mediaTypes`),
  pathItem: setOf(`$ref summary description servers parameters get put post delete options head
    patch trace query additionalOperations`),
  operation: setOf(`$ref tags summary description externalDocs operationId parameters requestBody
    responses callbacks deprecated security servers consumes produces`),
  parameter: setOf(`name in allowEmptyValue style explode allowReserved schema content
    collectionFormat ${SCHEMA}`),
  requestBody: setOf('$ref description content required'),
  response: setOf('$ref summary description headers content links schema examples'),
  mediaType: setOf(`$ref description schema itemSchema example examples encoding prefixEncoding
    itemEncoding`),
  schema: setOf(SCHEMA),
};

/** Without one of these, a body, a type or a whole operation is lost. */
const STRUCTURE = setOf(`paths components schemas get put post delete patch parameters requestBody
  responses content schema itemSchema $ref type properties additionalProperties items prefixItems
  enum allOf anyOf oneOf`);

/** Warns of each key that is nearly one that the object lacks, and so is ignored by mistake. */
export function warnOfMisspeltKeys(
  findings: Findings,
  element: SpecElement,
  kind: keyof typeof KEYS,
): void {
  const known = KEYS[kind];
  for (const key in element.fields) {
    if (known.has(key) || isExtension(key)) continue;
    const meant = [...known].find((real) => !(real in element.fields) && isSlipFor(key, real));
    if (meant === undefined) continue;
    const finding = [
      'misspelt-key',
      element.at(key).pointer,
      `"${key}" is not a key of OpenAPI here, so it is ignored.`,
      `Did you mean "${meant}"?`,
    ] as const;
    if (STRUCTURE.has(meant) && hasValueFor(meant, element.at(key))) findings.warn(...finding);
    else findings.advise(...finding);
  }
}

/** Another case or separator, one letter wrong, or two swapped. A longer word may have two wrong. */
function isSlipFor(key: string, real: string): boolean {
  const [given, wanted] = [key, real].map((word) => word.toLowerCase().replace(/[^a-z]/g, ''));
  if (!given || !wanted || Math.abs(given.length - wanted.length) > 2) return false;
  if (given === wanted) return true;
  if (wanted.length < 4) return false;
  const distance = editDistance(given, wanted);
  const isSwap = [...given].sort().join() === [...wanted].sort().join();
  return distance === 1 || (distance === 2 && (isSwap || wanted.length >= 10));
}

/** `item: 3` is some tool's own key, while `item: { type: string }` is meant for us. */
function hasValueFor(meant: string, { value }: SpecElement): boolean {
  return meant === 'type' || meant === '$ref'
    ? typeof value === 'string'
    : typeof value === 'object';
}
