import { type Finding, type JsonValue, SdkpressError } from 'sdkpress/pack';
import { type View as Sdk, useType } from 'sdkpress/typescript';

export interface TypeOptions {
  fallbackType: 'unknown' | 'any';
  typeMappings?: JsonValue;
}

const BUILT_IN =
  /^(string|number|boolean|null|undefined|unknown|never|object|true|false|Record|Array|Partial)$/;
/** A string literal, a name with the colon of a key if it is one, or a piece of a type's syntax. */
const TOKEN =
  /\s+|"[\w .@/-]*"|'[\w .@/-]*'|-?\d+(?:\.\d+)?|([A-Za-z_$][\w$]*)(\??:)?|[<>[\]{}()|&,;]/gy;
const CLOSERS: Record<string, string> = { '<': '>', '[': ']', '{': '}', '(': ')' };

/** Reads the TypeScript types in one of litestar-vite's files. */
export class ExportedTypes {
  readonly #file: string;
  readonly #declared: Map<string, string>;
  readonly #options: TypeOptions;
  readonly #warn: (finding: Finding) => void;
  /** The modules that the file says some names come from. */
  importPaths: Record<string, unknown> = {};
  /** What the names that nothing else explains stand for. */
  defaults: Record<string, string> = {};

  constructor(file: string, sdk: Sdk, options: TypeOptions, warn: (finding: Finding) => void) {
    this.#file = file;
    this.#declared = new Map(sdk.types.map(({ id, identifier }) => [id, identifier]));
    this.#options = options;
    this.#warn = warn;
  }

  /** Whether the user, the spec or the file says what a name is. */
  knows(name: string): boolean {
    return this.#explained(name) !== undefined;
  }

  /** The file's text is data, so only what reads as a type gets through. */
  canRead(source: unknown): source is string {
    const tokens = typeof source === 'string' ? (source.match(TOKEN) ?? []) : [];
    return tokens.length > 0 && tokens.join('') === source && isBalanced(tokens);
  }

  read(source: unknown): string {
    if (!this.canRead(source))
      return this.#fallback(`has the type ${JSON.stringify(source)}, which cannot be read`);
    const text = Array.from(source.matchAll(TOKEN), ([token, name, colon]) =>
      name && !colon ? this.#named(name) : token.replace(/\s+/, ' '),
    ).join('');
    return text === '{}' ? `Record<string, ${this.#options.fallbackType}>` : text;
  }

  #named(name: string): string {
    if (name === 'any') return this.#explained(name) ?? this.#options.fallbackType;
    const usual = own(this.defaults, name) as string | undefined;
    return (
      this.#explained(name) ??
      usual ??
      this.#fallback(`names the type ${name}, which the SDK lacks`)
    );
  }

  #explained(name: string): string | undefined {
    const mapping = own(Object(this.#options.typeMappings), name);
    if (mapping !== undefined) {
      const { type = name, from } =
        typeof mapping === 'string' ? { type: mapping, from: undefined } : Object(mapping);
      return from ? useType(type, moduleOf(from)) : type;
    }
    if (BUILT_IN.test(name)) return name;
    const identifier = this.#declared.get(name);
    if (identifier) return useType(identifier, 'types');
    const from = own(this.importPaths, name);
    const isPath = typeof from === 'string' && /^[\w@$~./-]+$/.test(from);
    return isPath ? useType(name, moduleOf(from)) : undefined;
  }

  #fallback(problem: string): string {
    const { fallbackType } = this.#options;
    this.#warn({
      code: 'unknown-page-type',
      message: `The ${this.#file} file ${problem}, so it is ${fallbackType}.`,
      fix: 'Name it under routes.typeMappings.',
    });
    return fallbackType;
  }
}

/** One of litestar-vite's files, which must have a map under this key. */
export function parseExport<File>(text: string, option: string, key: string, name: string): File {
  try {
    const file = JSON.parse(text);
    if (file[key].constructor === Object) return file;
  } catch {
    // Reported below, as a file of the wrong shape is.
  }
  throw new SdkpressError({
    code: 'invalid-option',
    message: `The option "${option}" of the add-on "routes" is not JSON with a map of "${key}".`,
    fix: `Name the ${name} that litestar-vite exports.`,
  });
}

function own(table: Record<string, unknown> = {}, key: string): unknown {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

function moduleOf(from: string): string {
  return from.startsWith('.') ? from.replace(/\.[jt]sx?$/, '') : `npm:${from}`;
}

function isBalanced(tokens: string[]): boolean {
  const open: string[] = [];
  const fits = (token: string): boolean => {
    const closer = Object.hasOwn(CLOSERS, token) && CLOSERS[token];
    if (closer) return open.push(closer) > 0;
    return /^[>\]})]$/.test(token)
      ? open.pop() === token
      : open.length > 0 || !/^[;,]$|:$/.test(token);
  };
  return tokens.every(fits) && open.length === 0;
}
