import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HOSTILE, edgeSpec as jvmSpec } from '../kotlin/edge-spec.js';
import { root } from '../support/paths.js';
import { json, object, ok, ref } from '../support/specs.js';

const text = { type: 'string' };
const integer = { type: 'integer' };
const list = (items) => ({ type: 'array', items });
const table = (keys: string[], value) => Object.fromEntries(keys.map((key) => [key, value]));

export const JAVA_TEXT = `${HOSTILE} \\u000a \\uZZ C:\\users @param {@code } <b> **bold** [a](https://x.test/*/&) \`*/\` \`{\` \` \``;

/** Every word with a capital in the pack's code, and a few of the JDK's. A spec may have any of them. */
function capitalisedNames() {
  const pack = join(root, 'template-packs/java');
  const code = readdirSync(pack, { recursive: true, encoding: 'utf8' })
    .filter((path) => /^(templates|language)\b.*\.(hbs|ts)$/.test(path))
    .map((path) => readFileSync(join(pack, path), 'utf8').replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, ''));
  const words = code.join('\n').match(/(?<![.\w])[A-Z][a-z]\w*/g);
  const names = [...new Set([...words, 'Con', 'StringValue', 'Status200', 'UUID', 'ThingsApi'])];
  return names.filter((name) => !/(View|Plan)$/.test(name));
}

const names = capitalisedNames();
const members = [
  'getClass',
  'hashCode',
  'wait',
  'equals',
  'build',
  'builder',
  'set',
  'get',
  'has',
  'values',
  'json',
  'value',
  'codec',
  'CODEC',
  'toJson',
  'self',
  'from',
  'of',
  '_',
  'url',
  'known',
];
const OWN_METHODS = {
  get: 'async',
  put: 'builder',
  post: 'request',
  patch: 'raw',
  delete: 'wait',
  head: 'class',
};
const inPath = (name: string) => ({ name, in: 'path', required: true, schema: text });

/** What the JVM finds hard, and what Java does besides. */
export const edgeSpec = {
  ...jvmSpec,
  paths: {
    ...jvmSpec.paths,
    // These are in no group, and so stand beside the client's own methods.
    '/{options}/{params}': Object.fromEntries(
      Object.entries(OWN_METHODS).map(([method, operationId]) => [
        method,
        { operationId, parameters: ['options', 'params'].map(inPath), ...ok(ref('Members')) },
      ]),
    ),
    '/every': {
      post: {
        operationId: 'every',
        tags: ['things'],
        requestBody: { required: true, ...json(ref('Every')) },
        ...ok(ref('Every')),
      },
    },
    '/anything': {
      put: {
        operationId: 'anything',
        tags: ['things'],
        requestBody: json({}),
        ...ok(ref('Retired')),
      },
    },
    '/accounts': {
      put: {
        operationId: 'saveAccount',
        tags: ['things'],
        requestBody: json(ref('Login')),
        ...ok(ref('Login')),
      },
    },
  },
  components: {
    ...jvmSpec.components,
    schemas: {
      ...table(names, object({ name: text, id: { ...text, format: 'uuid' }, tags: list(text) })),
      ...Object.fromEntries(
        Object.entries(jvmSpec.components.schemas).filter(
          ([, own]) => own.type !== 'string' || Object.keys(own).length > 1,
        ),
      ),
      Every: object(Object.fromEntries(names.map((name) => [`${name}!`, ref(name)]))),
      Members: object(table(members, text), {
        description: `${JAVA_TEXT}\n\n- a\n- b <i\n\n\`\`\`\n*/ @x\n\`\`\`\n\n- \n\n\`\`\``,
      }),
      Twin: object(table([...members, 'more'], text)),
      Either: { oneOf: [ref('Members'), ref('Twin'), ref('Members')] },
      Words: { type: 'string', enum: [...members, 'unknown to sdk', '名前', 'x'.repeat(70_000)] },
      Vast: object(
        table(
          [...Array(1600).keys()].map((at) => `f${at}`),
          list(integer),
        ),
      ),
      Old: object({ 'name!': text }, { deprecated: true }),
      Retired: { anyOf: [ref('Old'), list(ref('Old')), { const: '' }, integer] },
      Roster: object({ 'names!': list(text) }),
      Engine: { type: 'string', enum: ['gpt-4o', 'perHour'] },
      ID: { oneOf: [text, integer] },
      Keyed: object({ id: ref('ID') }),
      Heir: object({ old: ref('Retired') }),
      Login: object({
        'id!': { ...text, format: 'uuid', readOnly: true },
        'name!': text,
        secret: { ...text, writeOnly: true },
        pin: { ...text, format: 'password' },
        rate: { type: 'number', format: 'decimal' },
        picture: { ...text, format: 'byte' },
      }),
    },
  },
};
