/** What ends a string or a comment, or is filled in, in some language that a pack writes. */
const SYNTAX = [
  ...['"', "'", '\\', '`', '"""', "'''", '"#', '*/', '/*', '//', '#', '-->', '</x>', ']]>', '&'],
  ...['\n', '\r\n', '\r', '\t', ' ', '\0', '\x01', '\x04', '\x85', '\u00a0', '\u2028'],
  ...['\u202e', '\ufeff', '$x', '$', '$&', '\\(x)', '{{x}}', '{x}', '%s', '%', '\\u0022', '\\N'],
  ...['../', '__proto__', 'constructor', ',', '-', '+1', ':', '=', ';', '?', '@', '[', '(', '|'],
  ...['Word', 'word', 'é', '名', '😀', '9'],
];

/** Each ends the process if it is ever run. */
const PAYLOADS = [
  `$\{process.exit(7)}`,
  "'+process.exit(7)+'",
  '*/process.exit(7);/*',
  '"""\nraise SystemExit(7)\n"""',
  '"+str(exit(7))+"',
  `$\{kotlin.system.exitProcess(7)}`,
  '\\(fatalError())',
  '\nfunc init() { panic(7) }\n',
];

/** What a compiler, a formatter or a documentation tool reads in a comment. */
const DIRECTIVES = [
  ...['\n+build x\n', '\ngo:build x\n', '\n//go:embed x\n', '\n+\0build y', '\nline a.go:1\n'],
  ...['\n@ts-expect-error', '\ntype: ignore', '\nnoqa', '\n@deprecated', '\n#if x', '\n#endif'],
  ...['\n\n', '\n- ', '\n* ', '\n  • ', '\n1. ', '\n20) ', '\n# ', '\n#  ', '\n```\n', '\n    '],
  ...['\n| a |', '\n}', '\n[a]: https://example.com\n', '[a](b)', '[Thing]', '``', "''", '\ud800'],
  '\x01a\x02b\x03',
  ...['https://example.com/a', '\n\nA Heading\n\n', 'many words that go on '.repeat(4)],
];

/** Sources of hostile text, the same for the same seed. */
export function hostileText(seed: number) {
  let state = seed;
  const below = (limit: number) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const joined = (pieces: string[], most: number) =>
    Array.from({ length: 1 + below(most) }, () => pieces[below(pieces.length)]).join('');
  const used = new Set<string>();
  /** A name or a value that no other one equals. */
  const text = (): string => {
    const made = joined([...SYNTAX, ...PAYLOADS], 4);
    if (used.has(made)) return text();
    used.add(made);
    return made;
  };
  return { text, prose: () => joined([...SYNTAX, ...PAYLOADS, ...DIRECTIVES], 20) };
}
