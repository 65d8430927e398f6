import { type Finding, type JsonValue, SdkpressError } from 'sdkpress/pack';
import { propertyKey, type View as Sdk, useType } from 'sdkpress/typescript';

export interface PageOptions {
  pages?: string;
  fallbackType: 'unknown' | 'any';
  typeMappings?: JsonValue;
}

export interface InertiaView {
  pages: { key: string; expression: string }[];
  shared: { key: string; expression: string; required: boolean }[];
}

interface PagesFile {
  pages: Record<string, { tsType?: string; propsType?: string; wrapWithContent?: boolean }>;
  sharedProps?: Record<string, { type?: string; optional?: boolean }>;
  typeImportPaths?: Record<string, string>;
}

const BUILT_IN =
  /^(string|number|boolean|null|undefined|unknown|never|object|true|false|Record|Array|Partial)$/;
/** A string literal, a name with the colon of a key if it is one, or a piece of a type's syntax. */
const TOKEN =
  /\s+|"[\w .@/-]*"|'[\w .@/-]*'|-?\d+(?:\.\d+)?|([A-Za-z_$][\w$]*)(\??:)?|[<>[\]{}()|&,;]/gy;
const CLOSERS: Record<string, string> = { '<': '>', '[': ']', '{': '}', '(': ')' };

export function inertiaView(
  text: string,
  sdk: Sdk,
  options: PageOptions,
  warn: (finding: Finding) => void,
): InertiaView {
  const file = parse(text);
  const declared = new Map(sdk.types.map(({ id, identifier }) => [id, identifier]));
  const fallback = (message: string): string => {
    warn({
      code: 'unknown-page-type',
      message: `${message}, so it is ${options.fallbackType}.`,
      fix: 'Name it under routes.typeMappings.',
    });
    return options.fallbackType;
  };

  const named = (name: string): string => {
    const mapping = own(Object(options.typeMappings), name);
    if (mapping !== undefined) {
      const { type = name, from } =
        typeof mapping === 'string' ? { type: mapping, from: undefined } : Object(mapping);
      return from ? useType(type, moduleOf(from)) : type;
    }
    if (BUILT_IN.test(name)) return name;
    const identifier = declared.get(name);
    if (identifier) return useType(identifier, 'types');
    const from = own(file.typeImportPaths, name);
    if (typeof from === 'string' && /^[\w@$~./-]+$/.test(from))
      return useType(name, moduleOf(from));
    // litestar-vite names this one for `auth`, and leaves its fields to the app.
    if (name === 'AuthData') return `Record<string, ${options.fallbackType}>`;
    return name === 'any'
      ? options.fallbackType
      : fallback(`The pages file names the type ${name}, which the SDK lacks`);
  };

  // The file's text is data, so only what reads as a type gets through.
  const typeOf = (source: unknown): string => {
    const tokens = typeof source === 'string' ? [...source.matchAll(TOKEN)] : [];
    if (
      tokens.length === 0 ||
      tokens.map(([token]) => token).join('') !== source ||
      !isBalanced(tokens.map(([token]) => token))
    ) {
      return fallback(
        `The pages file has the type ${JSON.stringify(source)}, which cannot be read`,
      );
    }
    const text = tokens
      .map(([token, name, colon]) => (name && !colon ? named(name) : token.replace(/\s+/, ' ')))
      .join('');
    return text === '{}' ? `Record<string, ${options.fallbackType}>` : text;
  };

  return {
    pages: Object.entries(file.pages).map(([name, page]) => {
      const { tsType, propsType = '{}', wrapWithContent } = Object(page);
      const type = typeOf(tsType ?? propsType);
      return {
        key: propertyKey(name),
        expression: wrapWithContent ? `{ content: ${type} }` : type,
      };
    }),
    shared: Object.entries(file.sharedProps ?? {}).map(([name, prop]) => ({
      key: propertyKey(name),
      expression: typeOf(prop?.type),
      required: !prop?.optional,
    })),
  };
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

function parse(text: string): PagesFile {
  try {
    const file = JSON.parse(text);
    if (file.pages.constructor === Object) return file;
  } catch {
    // Reported below, as a file of the wrong shape is.
  }
  const message = 'The option "pages" of the add-on "routes" is not JSON with a map of "pages".';
  throw new SdkpressError({
    code: 'invalid-option',
    message,
    fix: 'Name the inertia-pages.json that litestar-vite exports.',
  });
}
