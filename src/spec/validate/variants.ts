import type { Finding } from '../../diagnostics.js';
import { getOwn, type JsonObject } from '../../json.js';
import type { Kind } from '../grammar.js';
import { fixForUnknown, missingField, unknownField, wrongChoice } from './findings.js';

// Parameters and security schemes come in variants. Ajv reports how a faulty one differs from
// every variant, and does not say which report is which, so these tables judge their own fields.

export type Version = 2 | 3.0 | 3.1 | 3.2;

interface Variant {
  required?: string;
  optional?: string;
  choices?: Record<string, unknown[]>;
}

interface Family extends Variant {
  tag: string;
  variants: Record<string, Variant>;
}

function swaggerParameters(): Family {
  const types = ['string', 'number', 'integer', 'boolean', 'array'];
  const formats = ['csv', 'ssv', 'tsv', 'pipes'];
  const simple = {
    required: 'type',
    optional:
      'format items collectionFormat default enum pattern multipleOf uniqueItems minimum maximum ' +
      'exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems',
    choices: { type: types, collectionFormat: formats },
  };
  const query = {
    ...simple,
    optional: `${simple.optional} allowEmptyValue`,
    choices: { type: types, collectionFormat: [...formats, 'multi'] },
  };
  const variants = {
    query,
    header: simple,
    path: {
      ...simple,
      required: 'type required',
      choices: { ...simple.choices, required: [true] },
    },
    formData: { ...query, choices: { ...query.choices, type: [...types, 'file'] } },
    body: { required: 'schema' },
  };
  return { tag: 'in', required: 'name', optional: 'description required', variants };
}

function parameters(version: Version, node: JsonObject): Family {
  const variants = {
    query: { choices: { style: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'] } },
    header: { choices: { style: ['simple'] } },
    path: {
      required: 'required',
      choices: { style: ['simple', 'label', 'matrix'], required: [true] },
    },
    cookie: { choices: { style: version === 3.2 ? ['form', 'cookie'] : ['form'] } },
    ...(version === 3.2 && { querystring: { required: 'content' } }),
  };
  const optional =
    'description required deprecated allowEmptyValue style explode allowReserved schema content ' +
    'example examples';
  const needsSchema = node.content === undefined && node.in !== 'querystring';
  return { tag: 'in', required: needsSchema ? 'name schema' : 'name', optional, variants };
}

function swaggerSecurity({ flow }: JsonObject): Family {
  const urls = [
    ...(flow === 'implicit' || flow === 'accessCode' ? ['authorizationUrl'] : []),
    ...(flow === 'password' || flow === 'application' || flow === 'accessCode' ? ['tokenUrl'] : []),
  ];
  const variants = {
    basic: {},
    apiKey: { required: 'name in', choices: { in: ['header', 'query'] } },
    oauth2: {
      required: ['flow', ...urls].join(' '),
      optional: 'scopes authorizationUrl tokenUrl',
      choices: { flow: ['implicit', 'password', 'application', 'accessCode'] },
    },
  };
  return { tag: 'type', optional: 'description', variants };
}

function security(version: Version): Family {
  const variants = {
    apiKey: { required: 'name in', choices: { in: ['header', 'query', 'cookie'] } },
    http: { required: 'scheme', optional: 'bearerFormat' },
    oauth2: { required: 'flows', optional: version === 3.2 ? 'oauth2MetadataUrl' : '' },
    openIdConnect: { required: 'openIdConnectUrl' },
    ...(version >= 3.1 && { mutualTLS: {} }),
  };
  return { tag: 'type', optional: `description ${version === 3.2 ? 'deprecated' : ''}`, variants };
}

export function hasVariants(kind: Kind | undefined): boolean {
  return kind === 'parameter' || kind === 'securityScheme';
}

function familyOf(node: JsonObject, kind: Kind, version: Version): Family {
  if (kind === 'parameter') return version === 2 ? swaggerParameters() : parameters(version, node);
  return version === 2 ? swaggerSecurity(node) : security(version);
}

export function checkVariant(
  node: JsonObject,
  kind: Kind,
  version: Version,
  at: string,
): Finding[] {
  const family = familyOf(node, kind, version);
  const { tag, variants } = family;
  if (node[tag] === undefined) return [missingField(at, tag)];
  const variant = typeof node[tag] === 'string' ? getOwn(variants, node[tag]) : undefined;
  if (!variant) return [wrongChoice(`${at}/${tag}`, node[tag], Object.keys(variants))];
  const words = (...lists: (string | undefined)[]) => lists.join(' ').split(' ').filter(Boolean);
  const required = words(family.required, variant.required);
  const known = [tag, ...required, ...words(family.optional, variant.optional)];
  const unknown = Object.keys(node).filter((key) => !known.includes(key) && !key.startsWith('x-'));
  return [
    ...required.filter((key) => node[key] === undefined).map((key) => missingField(at, key)),
    ...unknown.map((key) => unknownField(at, key, fixForUnknown(key, known))),
    ...Object.entries(variant.choices ?? {})
      .filter(([key, choices]) => node[key] !== undefined && !choices.includes(node[key]))
      .map(([key, choices]) => wrongChoice(`${at}/${key}`, node[key], choices)),
  ];
}
