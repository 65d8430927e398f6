import {
  type Finding,
  groupBy,
  type NamedType,
  NameScope,
  pascalCase,
  snakeCase,
  sortedBy,
  spellSymbols,
} from 'sdkpress/pack';

const INITIALISMS = new Set(
  `Acl Api Ascii Cpu Css Csv Dns Eof Guid Html Http Https Id Ip Json Jwt Pdf Ram Rpc Sdk Sku Sla
  Smtp Sql Ssh Ssl Tcp Tls Ttl Udp Ui Uid Uri Url Utf8 Uuid Vm Xml Xsrf Xss`.split(/\s+/),
);
const LONGEST_FILE_STEM = 60;

/** The names that Go sources declare at their top level. */
export function declaredNames(sources: string[]): Set<string> {
  const text = sources.join('\n');
  const single = text.match(/(?<=^(?:func|type|var|const) )\w+/gm) ?? [];
  const blocks = text.match(/^(?:var|const) \(\n[\s\S]*?^\)/gm) ?? [];
  return new Set([...single, ...blocks.flatMap((block) => block.match(/(?<=^\t)\w+/gm) ?? [])]);
}

/** A PascalCase name as Go spells it. Letters without case, and digits, cannot start an export. */
export function exported(name: string): string {
  const legal = withInitialisms(name);
  return /^[A-Z]/.test(legal) || /^\p{Lu}/u.test(legal) ? legal : `X${legal}`;
}

export function withInitialisms(name: string): string {
  const letters = /\W/.test(name) ? name.replace(/[^\p{L}\w]/gu, '') : name;
  return letters.replace(/[A-Z][a-z]+8?/g, (word) => {
    if (INITIALISMS.has(word)) return word.toUpperCase();
    const isPlural = word.endsWith('s') && INITIALISMS.has(word.slice(0, -1));
    return isPlural ? `${word.slice(0, -1).toUpperCase()}s` : word;
  });
}

/**
 * The package's one scope. All that comes from the spec is exported, or starts with `op` and a
 * capital, so the runtime's unexported names are safe.
 */
export class Names {
  readonly #scope: NameScope;
  readonly #files = { models: new NameScope(), service: new NameScope() };
  readonly #types = new Map<string, string>();
  readonly #members = new Map<string, string>();

  constructor(types: NamedType[], reserved: string[], warn: (finding: Finding) => void) {
    this.#scope = new NameScope({ reserved });
    const displaced: NamedType[] = [];
    const rank = ({ origin, name }: NamedType): string =>
      `${origin}${exported(name) === name ? 0 : 1}`;
    const byRank = groupBy(types, rank);
    for (const type of [...byRank.keys()].sort().flatMap((key) => byRank.get(key) ?? [])) {
      const wanted = exported(type.name);
      if (this.#scope.has(wanted)) displaced.push(type);
      else this.#types.set(type.id, this.#scope.claim(wanted));
    }
    for (const { id, name, pointer } of displaced) {
      const given = this.#scope.claim(`${exported(name)}Model`);
      this.#types.set(id, given);
      warn({
        code: 'name-collision',
        message: `The name ${exported(name)} is taken in the Go package, so this type is ${given}.`,
        fix: `Pin a name in the config: naming: { types: { ${JSON.stringify(id)}: YourName } }`,
        pointer,
      });
    }
  }

  type(id: string): string {
    return this.#types.get(id) ?? id;
  }

  claim(wanted: string, ...fallbacks: string[]): string {
    return this.#scope.claim(wanted, ...fallbacks);
  }

  /** Go reads a meaning into the last word of a file's name, so that word is always ours. */
  file(name: string, kind: 'models' | 'service'): string {
    const stem = snakeCase(name.replace(/[^ -~]/g, ' ')).slice(0, LONGEST_FILE_STEM);
    return `${this.#files[kind].claim(stem.replace(/_$/, '') || 'other')}_${kind}.go`;
  }

  /** The name of a field or a method, not yet unique. */
  member(text: string): string {
    let name = this.#members.get(text);
    if (name === undefined) {
      name = exported(pascalCase(spellSymbols(text)) || 'Value');
      this.#members.set(text, name);
    }
    return name;
  }

  /** Names for the members of one type, whatever their order. The plainest text keeps its name. */
  members(texts: string[], scope: NameScope): string[] {
    const given = texts.map((text) => this.member(text));
    let order = [...texts.keys()];
    if (new Set(given).size < given.length) {
      const rank = (text = ''): string => (/^[a-z]/.test(text) ? 0 : 1) + text;
      order = sortedBy(order, (at) => rank(texts[at]));
    }
    const late = order.filter((at) => scope.has(given[at] ?? '') || !scope.claim(given[at] ?? ''));
    for (const at of late) given[at] = scope.claim(given[at] ?? '');
    return given;
  }
}
