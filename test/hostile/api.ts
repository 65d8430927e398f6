import { json, ok, specOf } from '../support/specs.js';
import { hostileText } from './text.js';

/** `HOSTILE_SEED=2 npm test -- test/hostile test/wire` tries other text. */
export const SEED = Number(process.env.HOSTILE_SEED ?? 1);
export const COUNT = Number(process.env.HOSTILE_CASES ?? 12);

const percent = (character: string) =>
  Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
const component = (text: string) => text.replace(/[^\w.~-]/gu, percent);
const pairs = (values: object) =>
  Object.entries(values)
    .map((pair) => pair.map(component).join('='))
    .join('&');

const refTo = (name: string) => ({
  $ref: `#/components/schemas/${component(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`,
});

/**
 * A spec with hostile text wherever a spec has text, and for each of `count` sets of operations a
 * case of the wire suite, which says what must be sent and decoded.
 */
export function hostileApi(seed: number, count: number) {
  const { text, prose } = hostileText(seed);
  const notes = () => ({ description: prose(), [`x-${text()}`]: { [text()]: prose() } });
  const string = () => ({ type: 'string', title: prose(), examples: [text()], ...notes() });
  const object = (entries: [string, unknown][], required: string[] = []) => ({
    type: 'object',
    properties: Object.fromEntries(entries),
    required,
    ...notes(),
  });
  const [scheme, keyName, oauth, scope, variable] = Array.from({ length: 5 }, text);
  const [schemas, paths, cases, webhooks] = [[], [], [], []];

  /** A schema with each kind of name and value, and a value of it. */
  const addSchema = (at: number) => {
    const [name, choice, either, fixed, tag, constant] = Array.from({ length: 6 }, text);
    const free = at === 0 ? '__proto__' : text();
    const [members, tags] = [0, 1].map(() => [text(), text(), text()]);
    const variants = tags.map((value) => object([[tag, { const: value }]], [tag]));
    const properties: [string, unknown][] = [
      [free, string()],
      [choice, { type: 'string', enum: members, 'x-enum-descriptions': members.map(prose) }],
      [either, { oneOf: variants, discriminator: { propertyName: tag }, ...notes() }],
      [fixed, { const: constant }],
    ];
    schemas.push([name, { ...object(properties, [free, choice, fixed]), deprecated: at === 1 }]);
    const value = Object.fromEntries([
      [free, text()],
      [choice, members[1]],
      [either, Object.fromEntries([[tag, tags[2]]])],
      [fixed, constant],
    ]);
    return { schema: refTo(name), value };
  };

  const addCalled = (at: number) => {
    const { schema, value } = addSchema(at);
    const [op, formOp, query, field, argument] = Array.from({ length: 5 }, text);
    // The rest have a meaning of their own in a path.
    const literal = text().replace(/[{}?#/]|%(?=[\da-f]{2})/gi, '_');
    const parameter = `p${text().replace(/[{}?#/]/g, '_')}`;
    const parameters = [
      { name: parameter, in: 'path', required: true, schema: string(), ...notes() },
      { name: query, in: 'query', required: true, schema: string(), example: text() },
    ];
    const shared = { tags: [text()], summary: prose(), security: [{ [scheme]: [] }], ...notes() };
    const form = { 'application/x-www-form-urlencoded': { schema: object([[field, string()]]) } };
    paths.push([
      `/${at}/a${literal}/{${parameter}}`,
      {
        put: {
          operationId: op,
          parameters,
          requestBody: { required: true, ...json(schema), ...notes() },
          ...ok(schema),
          ...shared,
        },
        post: {
          operationId: formOp,
          parameters,
          requestBody: { required: true, content: form },
          responses: { 204: notes() },
          ...shared,
        },
      },
    ]);
    const one = (key: string) => Object.fromEntries([[key, argument]]);
    const args = { path: one(parameter), query: one(query) };
    const search = `${pairs(one(query))}&${component(keyName)}=s3cret`;
    const target = `/api/${at}/a${component(literal)}/${component(argument)}?${search}`;
    const exchange = { request: `PUT ${target}`, json: value, reply: { json: value } };
    cases.push({
      spec: 'hostile',
      client: { auth: Object.fromEntries([[scheme, 's3cret']]) },
      calls: [
        { op, ...args, body: value, expect: { value } },
        { op, ...args, bodyFrom: 0, expect: { value } },
        { op: formOp, ...args, body: one(field) },
      ],
      wire: [exchange, exchange, { request: `POST ${target}`, form: pairs(one(field)) }].map(
        (own) => ({ ...own, anyEscapes: true }),
      ),
    });
  };

  /** Text that no request can hold, or that a request does not show. It has only to compile. */
  const addUncalled = (at: number) => {
    const defaulted = () => ({ ...string(), default: text(), format: text() });
    const schema = object([
      [text(), defaulted()],
      [text(), { type: 'string', pattern: text() }],
      [text(), { type: 'object', additionalProperties: string(), default: { [text()]: text() } }],
    ]);
    const content = { [text()]: {}, [`application/json; a=${text()}`]: { schema } };
    const part = text();
    const upload = {
      schema: object([[part, { type: 'string', format: 'binary' }]]),
      encoding: { [part]: { contentType: text() } },
    };
    const post = {
      externalDocs: { url: `https://example.test/${text()}` },
      servers: [{ url: `http://127.0.0.1/${text()}` }],
      security: [{ [oauth]: [scope, text()] }],
      parameters: ['header', 'cookie', 'query'].map((place) => ({
        name: text(),
        in: place,
        schema: defaulted(),
      })),
      requestBody: { content: { ...content, 'multipart/form-data': upload } },
      responses: {
        200: { content, headers: { [text()]: { schema: string() } }, ...notes() },
        400: { ...json(schema), ...notes() },
      },
    };
    paths.push([`/other/${at}/../${text()}`, { post }]);
    webhooks.push([text(), { post: { requestBody: json(schema), ...notes() } }]);
  };

  for (let at = 0; at < count; at++) {
    addCalled(at);
    if (at % 2 === 0) addUncalled(at);
  }
  const flow = { tokenUrl: `http://127.0.0.1/${text()}`, scopes: { [scope]: prose() } };
  const securitySchemes = Object.fromEntries([
    [scheme, { type: 'apiKey', in: 'query', name: keyName, ...notes() }],
    [oauth, { type: 'oauth2', flows: { clientCredentials: flow }, ...notes() }],
  ]);
  const name = variable.replace(/[{}]/g, '_');
  const variables = Object.fromEntries([[name, { default: text(), ...notes() }]]);
  const spec = specOf({
    info: { title: prose(), version: text(), license: { name: text() }, ...notes() },
    servers: [{ url: `http://127.0.0.1/${text()}/{${name}}`, variables, ...notes() }],
    schemas: Object.fromEntries(schemas),
    paths: Object.fromEntries(paths),
    webhooks: Object.fromEntries(webhooks),
    components: { securitySchemes },
  });
  return { spec, cases };
}
