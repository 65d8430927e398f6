import { constantCase, docLines, snakeCase, spellSymbols } from 'sdkpress/pack';

/** A string literal. All but printable ASCII is escaped, byte by byte. */
export function quote(text: string): string {
  const escaped = text.replace(/["\\]|[^ -~]+/g, (run) =>
    run === '"' || run === '\\'
      ? `\\${run}`
      : Array.from(Buffer.from(run), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  return `"${escaped}"`;
}

/** The lines of a comment. Generators copy them into block comments, so those cannot end either. */
export function comment(paragraphs: (string | false | undefined)[]): string[] {
  return docLines(paragraphs, 94).map((line) => line.replaceAll('*/', '* /').replace(/\\$/, '\\.'));
}

/** Identifiers are ASCII, so other letters are written as their code points. */
function ascii(name: string, mark: string): string {
  return name.replace(/[^ -~]/gu, (letter) => mark + letter.codePointAt(0)?.toString(16));
}

/** For a message, an enum, a service or a method, from a name in PascalCase. */
export function typeName(name: string): string {
  return ascii(name, 'U').replace(/^(?=\d)/, 'N');
}

export function fieldName(name: string): string {
  return ascii(snakeCase(spellSymbols(name)), 'u').replace(/^(?=\d)/, 'n') || 'field';
}

export function valueName(name: string): string {
  return ascii(constantCase(name), 'U').toUpperCase();
}

/** The JSON key that protoc gives a field by itself. */
export function defaultJsonName(field: string): string {
  return field.replace(/_+(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** Names that protoc holds to be the same, since it ignores case and underscores in them. */
export class LooseScope {
  readonly #taken = new Set<string>();

  claim(...wanted: string[]): string {
    const isFree = (name: string): boolean => !this.#taken.has(key(name));
    let name = wanted.find(isFree);
    for (let number = 2; name === undefined; number++)
      name = [`${wanted[0]}_${number}`].find(isFree);
    this.#taken.add(key(name));
    return name;
  }
}

function key(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}
