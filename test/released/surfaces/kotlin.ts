import { IMPLEMENTED, INTERNAL, splitOutside } from '../compare/lines.js';
import {
  asUnion,
  type Declaration,
  declarationsIn,
  readSources,
  signature,
  splitAtParentheses,
  typedName,
} from './declarations.js';

const KEYWORDS =
  'class|interface|object|fun(?! interface)|val|var|typealias|constructor|init(?= \\{)';

/** What users may rely on in the runtime. The rest is public only for generated code to reach. */
const PUBLIC_RUNTIME = new RegExp(
  '^(ApiError|ApiJson|Auth|Base64Bytes|Download|IsoDate|IsoDateTime|OAuth2Token|Omittable|' +
    'OpenEnum|OpenEnumEntries|OptionalJson|RequestOptions|ResponseContext|ResponseTransformer|' +
    'ServerSentEvent|TextFormatSerializer|TypedResponse|UnknownVariant|Upload|WrappedVariant)\\b',
);

const isHidden = (words: string) => /\b(private|internal)\b/.test(words);

function memberLines(owner: string, text: string, inInterface = false): string[] {
  return declarationsIn(text, KEYWORDS).flatMap((own) => linesOf(owner, own, inInterface));
}

function linesOf(owner: string, declaration: Declaration, inInterface: boolean): string[] {
  const { modifiers, keyword, header, body } = declaration;
  if (isHidden(modifiers.join(' ')) || keyword === 'init') return [];
  if (keyword === 'object' && /^Serializer\b/.test(header)) return [];
  if (['class', 'interface', 'object'].includes(keyword)) return classLines(owner, declaration);
  const ending = keyword === 'fun' ? splitAtParentheses(header).after : header;
  const hasDefault = body !== undefined || /(^| )=( |$)/.test(ending);
  const mark = inInterface && hasDefault ? '?' : '';
  if (keyword === 'typealias') return [`${owner} typealias ${header}`];
  if (keyword === 'constructor') {
    return [`${owner} constructor: ${signature('def', splitAtParentheses(header).items, 'this')}`];
  }
  if (keyword !== 'fun') {
    const { name, type } = typedName(header.replace(/ (by |get\(\)).*/, ''));
    return [`${owner} ${name}${mark}: ${asUnion(type) || INTERNAL}`];
  }
  const { before, items, after } = splitAtParentheses(header);
  const name = before.replace(/^<.*?> /, '').replaceAll('`', '');
  // This is how a union tells the runtime of its variants.
  if (name.startsWith('UnionVariants<')) return [];
  const result = after.startsWith(':') ? after.slice(2).replace(/ =.*/, '') : 'Unit';
  const effects = modifiers.includes('suspend') ? 'suspend ' : '';
  return [`${owner} ${name}${mark}: ${effects}${signature('def', items, result)}`];
}

function classLines(parent: string, { modifiers, keyword, header, body = '' }: Declaration) {
  const [head = '', supertypes = ''] = splitOutside(
    ` ${header}`.replace(/^ :/, 'Companion :'),
    ' :',
  );
  const owner = `${parent}.${/^\w+/.exec(head)?.[0] ?? 'Companion'}`;
  const { before, items } = splitAtParentheses(head);
  const isInterface = keyword === 'interface';
  const canConstruct = keyword === 'class' && !isHidden(before) && !modifiers.includes('sealed');
  const properties = items
    .filter((own) => /\bva[lr] /.test(own) && !isHidden(own.split(':')[0]))
    .map(typedName)
    .map(({ name, type }) => `${name.split(' ').at(-1)}: ${asUnion(type)}`);
  const facts = [
    `is ${keyword}`,
    ...modifiers.filter((own) => own === 'data' || own === 'open').map((own) => `is ${own}`),
    ...(isInterface && !modifiers.includes('sealed') ? [IMPLEMENTED] : []),
    ...splitOutside(supertypes, ',')
      .map((own) => own.replace(/\(.*| by .*/, ''))
      .filter((own) => !/Serializer|Entries/.test(own))
      .map((own) => `extends ${own}`),
    // An implementation is built by the client, from the runtime's inside.
    ...(canConstruct && !head.includes('ApiExecutor')
      ? [`constructor: ${signature('def', items, 'this')}`]
      : []),
    ...properties,
  ];
  return [...facts.map((fact) => `${owner} ${fact}`), ...memberLines(owner, body, isInterface)];
}

export function kotlinLines(folder: string) {
  return readSources(folder, '.kt').flatMap(({ text }) => {
    const [, name] = /^package (\S+)/m.exec(text);
    const isPublic = ({ header }: Declaration) =>
      !name.endsWith('.runtime') || PUBLIC_RUNTIME.test(header.replace(/^<.*?> /, ''));
    return declarationsIn(text, KEYWORDS)
      .filter(isPublic)
      .flatMap((own) => linesOf(name, own, false));
  });
}
