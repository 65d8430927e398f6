import {
  jsonText,
  NameScope,
  type Parameter,
  reachable,
  refsIn,
  requestUses,
  snakeCase,
  type TypeUse,
  usesOf,
  type ViewModel,
} from 'sdkpress/pack';
import { type Data, methodsOf, type OperationView, type View } from 'sdkpress/typescript';
import { brief, type Definitions, type Schema } from './definitions.js';

const OWN_TOOLS = [
  'search_operations',
  'describe_operation',
  'describe_type',
  'call_read',
  'call_write',
];
const LONGEST_NAME = 60;
/** Headers that carry a credential or choose the server, whatever the spec says of them. */
const NEVER_HEADERS =
  /^((proxy-)?authorization|cookie|host|x-forwarded-.*|forwarded|x-(http-)?method(-override)?)$/i;

/** What the runtime knows of each operation. runtime/api.ts describes the fields. */
export function catalogEntries(model: ViewModel, view: View, definitions: Definitions): Data[] {
  const names = new NameScope({ reserved: OWN_TOOLS, separator: '_' });
  const keys = model.securitySchemes.flatMap((own) =>
    own.kind === 'apiKey' ? `${own.in} ${own.parameter}`.toLowerCase() : [],
  );
  const isOffered = ({ in: place, name }: Parameter): boolean =>
    !keys.includes(`${place} ${name}`.toLowerCase()) &&
    !(place === 'header' && NEVER_HEADERS.test(name));
  const calls = methodsOf(view).filter(({ method }) => method.kind === 'call');
  return calls.map(({ operation, accessor }) => {
    const { id, group, method, path, summary, description, stream, methods, deprecated } =
      operation;
    const wanted = snakeCase(`${group ?? ''} ${operation.name}`)
      .normalize('NFKD')
      .replace(/\W/g, '');
    const holder = accessor.split('.').slice(0, -1);
    const pages = methods.find(({ kind }) => kind === 'paginate');
    return {
      name: names.claim(wanted.slice(-LONGEST_NAME).replace(/^_+/, '') || 'call'),
      id,
      group,
      method,
      path,
      summary: brief(summary),
      description: brief(description, 600),
      deprecated,
      accessor: [...holder, (pages ?? operation).identifier],
      gives: pages ? 'pages' : stream && !stream.sibling ? 'stream' : undefined,
      takesBytes: takesBytes(operation, definitions) || undefined,
      flat: flatLayout(operation),
      schema: jsonText(argumentsSchema(operation, definitions, isOffered)),
    };
  });
}

function objectOf(fields: [key: string, schema: Schema, required: boolean][]): Schema {
  const required = fields.flatMap(([key, , isRequired]) => (isRequired ? key : []));
  const properties = Object.fromEntries(fields.map(([key, schema]) => [key, schema]));
  return {
    type: 'object',
    properties,
    required: required.length > 0 ? required : undefined,
    additionalProperties: false,
  };
}

function argumentsSchema(
  { args, body, parameters }: OperationView,
  definitions: Definitions,
  isOffered: (parameter: Parameter) => boolean,
): Schema {
  const fields: Parameters<typeof objectOf>[0] = [];
  for (const { key, parameters: all } of args?.locations ?? []) {
    const offered = all.filter(isOffered);
    const schema = objectOf(
      offered.map((own) => [own.keyText, definitions.of(own.type, own.description), own.required]),
    );
    if (offered.length > 0) fields.push([key, schema, offered.some(({ required }) => required)]);
  }
  const whole = parameters.find((own) => own.in === 'querystring');
  if (whole)
    fields.push(['querystring', definitions.of(whole.type, whole.description), whole.required]);
  const [content] = body?.contents ?? [];
  if (body && content) {
    const { format, type } = content;
    const items: TypeUse = format === 'sse' ? { kind: 'any' } : type;
    const isWhole = /^(json|text|form|multipart|binary)$/.test(format);
    fields.push([
      'body',
      definitions.of(isWhole ? type : { kind: 'array', items }, body.description),
      body.required,
    ]);
    if (content.mediaType.includes('*')) fields.push(['contentType', { type: 'string' }, false]);
  }
  return objectOf(fields);
}

function takesBytes(operation: OperationView, { types }: Definitions): boolean {
  if (!operation.body?.contents.some(({ format }) => format === 'multipart' || format === 'binary'))
    return false;
  const uses = requestUses(operation);
  const held = reachable(
    refsIn(uses).map(({ id }) => types.get(id)),
    (type) => refsIn(usesOf(type)).map(({ id }) => types.get(id)),
  );
  return JSON.stringify([uses, [...held].flatMap(usesOf)]).includes('"kind":"binary"');
}

/** A tool's arguments are grouped, whichever way the SDK takes them. */
function flatLayout({ flat, flatSignature, args, parameters }: OperationView): Data | undefined {
  if (!flat || !flatSignature) return undefined;
  const placed = (args?.locations ?? []).flatMap(({ key, parameters: own }) =>
    own.map((one) => ({ place: key, ...one })),
  );
  const whole = parameters.find((own) => own.in === 'querystring');
  const named = placed.flatMap(({ place, keyText, in: location, name }) => {
    const key = flatSignature.named[`${location} ${name}`];
    return key === undefined ? [] : [[key, place, keyText]];
  });
  return {
    positional: flatSignature.positional
      .slice(0, flat.positional.length)
      .map((name) => placed.find((own) => own.in === 'path' && own.name === name)?.keyText ?? name),
    named: flat.params && [
      ...named,
      ...(whole ? [[flatSignature.named[`querystring ${whole.name}`] ?? '', 'querystring']] : []),
    ],
    spreadsBody: flatSignature.named.body === 'its fields' || undefined,
  };
}
