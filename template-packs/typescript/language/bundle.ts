const IMPORT = /^import [^;]*? from '\.\/([^']+)\.js';\n/gm;
const DECLARATION =
  /^(export )?((?:abstract |async )?(?:const|let|function\*?|class|interface|type) (\w+))/gm;
/** A comment or a quoted string, which are left alone, or else a name that is not a member's. */
const TOKEN =
  /\/\*[\s\S]*?\*\/|(?<![:\\])\/\/.*|'(?:\\.|[^'\\\n])*'|(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*/g;
const CAPITAL = /^[A-Z]/;
/** The platform's names that the runtime uses and a schema is still free to take. */
const GLOBALS = new Set(
  `AbortController AbortSignal ArrayBufferView AsyncGenerator AsyncIterable AsyncIterator Awaited Exclude
  Extract File Headers Iterable IteratorResult NoInfer NonNullable Omit Parameters Partial Pick PromiseLike RangeError
  ReadableStream ReadableStreamDefaultReader Readonly Reflect Request RequestInit Required Response ReturnType SyntaxError
  TextDecoder TextEncoder TypeError URL WeakMap WeakSet`.split(/\s+/),
);

/** The runtime as the first part of a single file, whose names the SDK's own must keep clear of. */
export class Bundle {
  /** Every name in it that starts in lower case. A standalone function may not take one. */
  readonly lowerCaseNames: string[];
  readonly #text: string;
  readonly #declared: Set<string>;

  constructor(files: Record<string, string>) {
    const surface = new Set(
      `${files['index.ts']}${files['public.ts']}`.replace(/'.*'|\/\/.*/g, '').match(/\w+/g),
    );
    const order: string[] = [];
    const seen = new Set<string>();
    // A file comes after those whose values it imports, since constants are not hoisted.
    const add = (name: string): void => {
      if (seen.has(name)) return;
      seen.add(name);
      const text = files[name] ?? '';
      for (const [line, from] of text.matchAll(IMPORT))
        if (!line.startsWith('import type')) add(`${from}.ts`);
      order.push(text.replace(IMPORT, '').trim());
    };
    for (const name of Object.keys(files))
      if (name !== 'index.ts' && name !== 'public.ts') add(name);
    this.#declared = new Set();
    this.#text = order
      .join('\n\n')
      .replace(DECLARATION, (_, _export, declaration: string, name: string) => {
        this.#declared.add(name);
        return surface.has(name) ? `export ${declaration}` : declaration;
      });
    const globals = ['fetch', 'btoa', 'atob', 'setTimeout', 'clearTimeout', 'globalThis', 'crypto'];
    const used = this.#text.match(/\b(?:en|de)codeURI\w*|\bparse(?:Int|Float)\b/g) ?? [];
    this.lowerCaseNames = [...this.#declared, ...globals, ...used].filter(
      (name) => !CAPITAL.test(name),
    );
  }

  /** Its text, with its own types and the globals that it uses out of the way of these names. */
  beside(taken: Set<string>): string {
    return this.#text.replace(TOKEN, (token) => {
      if (!taken.has(token) || !CAPITAL.test(token)) return token;
      if (this.#declared.has(token)) return `${token}$`;
      return GLOBALS.has(token) ? `globalThis.${token}` : token;
    });
  }
}
