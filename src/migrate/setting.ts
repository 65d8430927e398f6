import { readFileSync } from 'node:fs';
import { type Finding, SdkpressError } from '../diagnostics.js';
import { displayPath } from '../display-path.js';
import { isObject, type JsonValue } from '../json.js';
import { toPointer } from '../parse/outline.js';
import { type DataFile, readDataBytes } from '../parse/read-data.js';
import { childOf } from '../parse/tree.js';

/** A setting that was not carried over. Its value is never shown, as it may be a token. */
export interface LeftSetting {
  setting: string;
  file: string;
  line?: number;
  advice: string;
}

/** What to do about settings that nothing read: by a pattern for their dotted path. */
export type Advice = [pattern: RegExp, advice: string][];

const UNKNOWN = 'sdkpress has no such setting. See whether your users depend on it.';

/** A value in another generator's config. It remembers what was read, so that nothing is dropped silently. */
export class Setting {
  readonly value: JsonValue | undefined;
  readonly key: string;
  readonly #path: string[];
  readonly #file: DataFile;
  readonly #children = new Map<string, Setting>();
  #isRead = false;
  #advice: string[] = [];

  static async read(path: string, cwd: string): Promise<Setting> {
    const file = displayPath(path, cwd);
    let bytes: Buffer;
    try {
      bytes = readFileSync(path);
    } catch (error) {
      const message = `${file} cannot be read (${(error as NodeJS.ErrnoException).code}).`;
      throw new SdkpressError({ code: 'unreadable-file', message, fix: 'Check the path.', file });
    }
    const data = await readDataBytes(bytes, file);
    const root = new Setting(data.value as JsonValue, [], data);
    return isObject(root.value) ? root : root.fail('is not a map of settings', 'Check the path.');
  }

  private constructor(value: JsonValue | undefined, path: string[], file: DataFile) {
    this.value = value ?? undefined;
    this.key = path.at(-1) ?? '';
    this.#path = path;
    this.#file = file;
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  at(key: string, ...deeper: string[]): Setting {
    if (this.exists && typeof this.value !== 'object') this.#expected('a map');
    const child =
      this.#children.get(key) ??
      new Setting(childOf(this.value, key), [...this.#path, key], this.#file);
    this.#children.set(key, child);
    return deeper.reduce((parent, inner) => parent.at(inner), child);
  }

  /** The first of these spellings that is there. */
  either(first: string, ...others: string[]): Setting {
    return (
      [first, ...others].map((key) => this.at(key)).find((own) => own.exists) ?? this.at(first)
    );
  }

  entries(): Setting[] {
    if (this.#isEmpty()) return [];
    if (!isObject(this.value)) return this.#expected('a map');
    return Object.keys(this.value).map((key) => this.at(key));
  }

  /** A lone value counts as a list of one. */
  items(): Setting[] {
    if (!Array.isArray(this.value)) return this.exists ? [this] : [];
    return this.value.map((_, at) => this.at(String(at)));
  }

  text(): string | undefined {
    if (typeof this.value === 'object') this.#expected('text');
    return this.exists && this.take() !== '' ? String(this.value) : undefined;
  }

  requiredText(): string {
    return this.text() ?? this.fail('is missing', 'Add it.');
  }

  texts(): string[] {
    return this.items().flatMap((item) => item.text() ?? []);
  }

  /** The value, with all that is in it counted as carried over. */
  take(): JsonValue | undefined {
    this.#isRead = true;
    return this.value;
  }

  /** Reports it as not carried over. */
  leave(advice: string): undefined {
    this.#isRead = true;
    if (!this.#advice.includes(advice)) this.#advice.push(advice);
  }

  fail(problem: string, fix: string): never {
    const message = `${this.#path.length > 0 ? `"${this.#path.join('.')}"` : 'This file'} ${problem}.`;
    throw new SdkpressError(
      this.#locate([this], () => ({ code: 'invalid-migration', message, fix })),
    );
  }

  /** All that was left or never read, in the file's order. */
  leftOver(advice: Advice): LeftSetting[] {
    const left = this.#left();
    const places = this.#locate(left, () => ({ code: 'left', message: '' }));
    return left.map((own, at) => {
      const setting = own.#path.join('.');
      const { file = '', line } = places[at] ?? {};
      const usual = advice.find(([pattern]) => pattern.test(setting))?.[1] ?? UNKNOWN;
      return { setting, file, line, advice: own.#advice.join(' ') || usual };
    });
  }

  #left(): Setting[] {
    if (this.#advice.length > 0) return [this];
    if (this.#isEmpty()) return [];
    if (this.#isRead) return [...this.#children.values()].flatMap((child) => child.#advised());
    if (this.#path.length > 0 && !this.#isTouched()) return [this];
    return Object.keys(Object(this.value)).flatMap((key) => this.at(key).#left());
  }

  #advised(): Setting[] {
    if (this.#advice.length > 0) return [this];
    return [...this.#children.values()].flatMap((child) => child.#advised());
  }

  #isTouched(): boolean {
    return [...this.#children.values()].some(
      (child) => child.exists && (child.#isRead || child.#isTouched()),
    );
  }

  #isEmpty(): boolean {
    const { value = '' } = this;
    return value === '' || (typeof value === 'object' && Object.keys(Object(value)).length === 0);
  }

  #expected(kind: string): never {
    return this.fail(`must be ${kind}`, 'Correct it, or remove it.');
  }

  #locate(settings: Setting[], finding: () => Finding): Finding[] {
    return this.#file.locate(
      settings.map((own) => ({ ...finding(), pointer: toPointer(own.#path) })),
    );
  }
}
