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

const TYPES = 'struct|class(?! func| var)|enum|protocol|extension|actor';
const KEYWORDS = `${TYPES}|func|init|deinit|subscript|var|let|case|typealias|associatedtype`;

const isType = ({ keyword }: Declaration) => new RegExp(`^(${TYPES})$`).test(keyword);
const isPublic = ({ modifiers }: Declaration) =>
  modifiers.includes('public') || modifiers.includes('open');
const isHidden = ({ modifiers }: Declaration) =>
  modifiers.some((own) => ['private', 'fileprivate', 'internal'].includes(own));

/** A member as `name: type`, with any further facts about it. */
function memberFacts({ modifiers, keyword, header, body }: Declaration): string[] {
  const scope = modifiers.includes('static') ? 'static ' : '';
  if (keyword === 'case') {
    return splitOutside(header, ',').map((own) => `case ${own.replace(/ = .*/, '')}: case`);
  }
  if (keyword === 'typealias' || keyword === 'associatedtype') return [`${keyword} ${header}`];
  if (keyword === 'var' || keyword === 'let') {
    const { name, type } = typedName(header);
    const isStored = body === undefined || /\bset\b/.test(body);
    const isSettable = keyword === 'var' && isStored && !modifiers.join().includes('(set)');
    const member = `${scope}${name}: ${asUnion(type) || INTERNAL}`;
    return isSettable ? [member, `${scope}${name} can be set`] : [member];
  }
  const { before, items, after } = splitAtParentheses(header);
  const name = keyword === 'func' ? before.replace(/<\w.*|`/g, '') : keyword;
  const [, effects, result = 'Void'] = /^((?:async ?|throws ?|rethrows ?)*)(?:-> (.*))?/.exec(
    after,
  );
  const returned = keyword === 'init' ? `Self${before.startsWith('?') ? '?' : ''}` : result;
  const call = signature('func', items, returned.replace(/ where .*/, ''));
  return [`${scope}${name}: ${`${effects.trim()} ${call}`.trim()}`];
}

/** The lines of a type, and apart from them a protocol's requirements. */
function typeLines(parent: string, type: Declaration): { line: string; isRequired?: boolean }[] {
  const [head, conformances = ''] = splitOutside(type.header.replace(/ where .*/, ''), ': ');
  const owner = parent + /^[\w.]+/.exec(head.replaceAll('`', ''))[0];
  const isProtocol = type.keyword === 'protocol';
  const facts = [
    ...(type.keyword === 'extension' ? [] : [`is ${type.keyword}`]),
    ...(isProtocol ? [IMPLEMENTED] : []),
    ...splitOutside(conformances, ',').map((own) => `conforms to ${own}`),
  ];
  const isPublicByDefault = isProtocol || (type.keyword === 'extension' && isPublic(type));
  const members = declarationsIn(type.body ?? '', KEYWORDS)
    .filter(
      (own) => isPublic(own) || own.keyword === 'case' || (isPublicByDefault && !isHidden(own)),
    )
    .flatMap((own) =>
      isType(own)
        ? typeLines(`${owner}.`, own)
        : memberFacts(own).map((fact) => ({ line: `${owner} ${fact}`, isRequired: isProtocol })),
    );
  return [...facts.map((fact) => ({ line: `${owner} ${fact}` })), ...members];
}

export function swiftLines(folder: string) {
  const declarations = readSources(folder, '.swift').flatMap(({ text }) =>
    declarationsIn(text, KEYWORDS).filter(isType),
  );
  const nameOf = ({ header }: Declaration) => /^\w+/.exec(header)?.[0];
  const exported = declarations.filter((own) => isPublic(own) && own.keyword !== 'extension');
  const names = new Set(exported.map(nameOf));
  const protocols = new Set(exported.filter(({ keyword }) => keyword === 'protocol').map(nameOf));
  const found = declarations
    .filter((own) => names.has(nameOf(own)))
    .flatMap((own) => typeLines('', own));

  // What a protocol's extension gives is for callers, and spares a fake the requirement.
  const withoutDefaults = (line: string) => line.replaceAll('?: ', ': ');
  const given = new Set(found.flatMap((own) => (own.isRequired ? [] : withoutDefaults(own.line))));
  return found.map(({ line, isRequired }) => {
    if (isRequired) return given.has(line) ? line.replace(': ', '?: ') : line;
    const [owner] = line.split(' ');
    const isExtension = protocols.has(owner) && line.includes(': ');
    return isExtension ? line.replace(' ', '+extension ') : line;
  });
}
