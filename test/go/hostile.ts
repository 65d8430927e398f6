import { json, object, ok, ref, specOf } from '../support/specs.js';

const PIECES = [
  ...['"', '\\', '`', '``', "''", '*/', '//', '../', '{{x}}', '%s', ',', '-', '+1', '__proto__'],
  ...[
    '\n',
    '\n',
    '\n\n',
    '\n\n',
    '\r\n',
    '\t',
    ' ',
    ' ',
    '\0',
    '\u202e',
    '\ufeff',
    '\u00a0',
    '\u2028',
  ],
  ...['\n+build x\n', '\ngo:build x\n', '\n//go:embed x\n', '\n+\0build y', '\nline a.go:1\n'],
  ...[
    '\n- ',
    '\n* ',
    '\n  • ',
    '\n1. ',
    '\n20) ',
    '\n# ',
    '\n#  ',
    '\n```\n',
    '\n    ',
    '\n| a |',
    '\n}',
  ],
  ...[
    '\n[a]: https://example.com\n',
    '[a](b)',
    '[Thing]',
    'https://example.com/a',
    '\n\nA Heading\n\n',
  ],
  ...['Word', 'word', 'é', '名', '😀', '9', ':', '{', 'many words that go on '.repeat(4)],
];

/** A spec with such text in every place, the same for the same seed. */
export function hostileSpec(seed: number, count: number) {
  let state = seed;
  const next = (below: number) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
  const text = (most = 5) =>
    Array.from({ length: 1 + next(most) }, () => PIECES[next(PIECES.length)]).join('');
  const prose = () => text(30);
  const string = () => ({ type: 'string', description: prose(), default: text() });
  const [schemas, paths] = [{}, {}];
  for (let at = 0; at < count; at++) {
    const tag = `t${text()}`;
    const variant = (value: string) =>
      object({ [`${tag}!`]: { const: value } }, { description: prose() });
    const properties = {
      [text()]: string(),
      [text()]: { type: 'string', enum: [text(), text(), text()], description: prose() },
      [text()]: { oneOf: [variant(`a${text()}`), variant(`b${text()}`)], description: prose() },
    };
    schemas[`T${at}`] = object(properties, { description: prose(), deprecated: at % 3 === 0 });
    paths[`/${at}/${text().replace(/[{}]/g, '')}`] = {
      post: {
        operationId: text(),
        tags: [text(2)],
        summary: text(),
        description: prose(),
        parameters: [
          { name: text(), in: 'query', required: true, description: prose(), schema: string() },
        ],
        requestBody: { required: true, description: prose(), ...json(ref(`T${at}`)) },
        ...ok(ref(`T${at}`)),
      },
    };
  }
  const securitySchemes = { [text()]: { type: 'apiKey', in: 'query', name: text() } };
  const info = { title: prose(), version: text(), description: prose() };
  return specOf({
    schemas,
    paths,
    info,
    servers: [{ url: text() }],
    components: { securitySchemes },
  });
}
