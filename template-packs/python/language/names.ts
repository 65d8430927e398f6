import {
  type Finding,
  imported,
  type NamedType,
  NameScope,
  snakeCase,
  sortedBy,
  spellSymbols,
} from 'sdkpress/pack';

const list = (text: string): string[] => text.trim().split(/\s+/);

const KEYWORDS = list(`False None True and as assert async await break class continue def del elif
  else except finally for from global if import in is lambda nonlocal not or pass raise return try
  while with yield`);

/** A model of the same name could be taken for one of these before its own module is loaded. */
const BUILT_IN = list(`BaseException BaseExceptionGroup Ellipsis Exception ExceptionGroup
  GeneratorExit KeyboardInterrupt NotImplemented StopAsyncIteration StopIteration SystemExit Warning`)
  .concat(
    list(`Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer ChildProcess Connection
    ConnectionAborted ConnectionRefused ConnectionReset EOF Environment FileExists FileNotFound
    FloatingPoint IO Import Indentation Index Interrupted IsADirectory Key Lookup Memory
    ModuleNotFound Name NotADirectory NotImplemented OS Overflow Permission ProcessLookup
    PythonFinalization Recursion Reference Runtime Syntax System Tab Timeout Type UnboundLocal
    Unicode UnicodeDecode UnicodeEncode UnicodeTranslate Value Windows ZeroDivision`).map(
      (name) => `${name}Error`,
    ),
  )
  .concat(
    list(`Bytes Deprecation Encoding Future Import PendingDeprecation Resource Runtime Syntax
    Unicode User`).map((name) => `${name}Warning`),
  );

/** What the modules of models import. */
const IMPORTED = list(`Annotated Any ApiInputModel ApiModel Base64Data Constrained Decimal
  DecimalNumber Extensible ExtraKeys NotRequired TypedDict Literal ModelIndex Nullable OneOf OpenFloatEnum OpenIntEnum OpenStrEnum
  Tagged TypeAlias TypeAliasType UUID Union UnknownVariant Uploadable WireName`);

const RESERVED = {
  field: list(`builtins construct copy dict from_orm json model_computed_fields model_config
    model_construct model_copy model_dump model_dump_json model_extra model_fields model_fields_set
    model_json_schema model_parametrized_name model_post_init model_rebuild model_validate
    model_validate_json model_validate_strings mro parse_file parse_obj parse_raw register schema
    schema_json self to_dict to_json update_forward_refs validate`),
  param: list('builtins self typing_extensions'),
  call: list('bool builtins cached_property deprecated overload'),
  api: list('bool builtins cached_property deprecated overload'),
};

/** What a lower-case name is for. It is also the word before a name that starts with a digit. */
export type Role = keyof typeof RESERVED;

const TAKEN = Object.fromEntries(
  Object.entries(RESERVED).map(([role, own]) => [role, new Set([...KEYWORDS, ...own])]),
) as Record<Role, Set<string>>;

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.includes(name);
}

/** A name that Python can read, with `prefix` before one that starts badly. */
export function legal(name: string, prefix: string): string {
  if (/^[A-Za-z]\w*$/.test(name)) return name;
  const text = name.normalize('NFKC').replace(/\P{XID_Continue}/gu, '');
  return /^\p{XID_Start}/u.test(text) ? text : prefix + text;
}

/** Hands out the names of the modules in one folder. */
export class ModuleNames {
  readonly #scope: NameScope;

  constructor(reserved: string[] = []) {
    this.#scope = new NameScope({ reserved, separator: '_' });
  }

  claim(name: string, prefix = ''): string {
    const ascii = snakeCase(name).replace(/[^a-z\d_]/g, '');
    const stem = ascii.slice(0, 60).replace(/^_+|_+$/g, '') || 'other';
    const wanted = prefix + (prefix ? stem : legal(stem, 'api_'));
    const isUnfit = KEYWORDS.includes(wanted) || WINDOWS_DEVICE.test(wanted);
    return this.#scope.claim(isUnfit ? `${wanted}_api` : wanted);
  }
}

/** The names in an SDK. */
export class Names {
  readonly #types = new Map<string, string>();
  readonly #typeScope: NameScope;
  readonly #lateImports = new Map<string, string>();
  readonly #snakes = new Map(
    Object.keys(RESERVED).map((role) => [role, new Map<string, string>()]),
  );

  constructor(types: NamedType[], warn: (finding: Finding) => void) {
    const reserved = new Set([...KEYWORDS, ...BUILT_IN, ...IMPORTED]);
    this.#typeScope = new NameScope({ reserved });
    const isFit = ({ name }: NamedType): boolean =>
      !reserved.has(name) && legal(name, '_') === name;
    for (const { id, name } of types.filter(isFit))
      this.#types.set(id, this.#typeScope.claim(name));
    for (const { id, name, pointer } of types.filter(({ id }) => !this.#types.has(id))) {
      const given = this.#typeScope.claim(
        reserved.has(name) ? `${name}Model` : legal(name, 'Model'),
      );
      this.#types.set(id, given);
      if (!reserved.has(name)) continue;
      warn({
        code: 'name-collision',
        message: `Python or the SDK has its own ${name}, so this type is ${given}.`,
        fix: `Pin a name in the config: naming: { types: { ${JSON.stringify(id)}: YourName } }`,
        pointer,
      });
    }
  }

  type(id: string): string {
    return this.#types.get(id) ?? id;
  }

  /** A name that no model has, for a type that is made from one. */
  derivedType(name: string): string {
    return this.#typeScope.claim(name);
  }

  /** A name that no model has, for something that their modules import. */
  besideTypes(name: string): string {
    return this.#typeScope.claim(name, `_${name}`);
  }

  /** A name from the runtime that the first release lacked, and that so gives way to a model's. */
  lateImport(name: string, from = '.runtime.modeling'): string {
    const known = this.#lateImports.get(name);
    if (known) return known;
    const local = this.besideTypes(name);
    const text = imported(local, from, local === name ? name : `${name} as ${local}`);
    this.#lateImports.set(name, text);
    return text;
  }

  /** The snake-case name for a key, a parameter, a method or a group. */
  snake(name: string, role: Role): string {
    const known = this.#snakes.get(role)?.get(name);
    if (known !== undefined) return known;
    const snake = snakeCase(spellSymbols(name));
    const wanted = legal(snake, snake ? `${role}_` : role);
    // In a script without capitals, a field may be spelt just as a type is.
    const given = TAKEN[role].has(wanted) || this.#typeScope.has(wanted) ? `${wanted}_` : wanted;
    this.#snakes.get(role)?.set(name, given);
    return given;
  }

  /** The attribute for each key of an object. None is another key, and order plays no part. */
  fields(keys: string[]): string[] {
    const wanted = keys.map((key) => this.snake(key, 'field'));
    if (wanted.every((name, at) => name === keys[at])) return wanted;
    const scope = new NameScope({ reserved: keys, separator: '_' });
    const rank = (key = ''): string => `${/^\p{L}/u.test(key) ? 0 : 1}${key}`;
    for (const at of sortedBy(keys.keys(), (own) => rank(keys[own]))) {
      const name = wanted[at] ?? '';
      if (name !== keys[at]) wanted[at] = scope.claim(name);
    }
    return wanted;
  }
}
