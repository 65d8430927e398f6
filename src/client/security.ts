import { unique } from '../collections.js';
import type { Operation } from '../model/operation-model.js';
import type { SecurityScheme, ViewModel } from '../model/view-model.js';

const IMPLIED_BASIC: SecurityScheme = {
  kind: 'basic',
  name: 'basicAuth',
  description: 'A user name and a password for the `Authorization: Basic` header.',
  pointer: '#',
  implied: true,
};

/** Each operation's security as lists of scheme names, and the commonest, which is said once. */
export class SecurityTable {
  /** Those that a client sends. A client certificate is the transport's business. */
  readonly schemes: SecurityScheme[];
  readonly usual: string[][];
  readonly #operations: Operation[];
  readonly #usualText: string;
  readonly #isImplied: boolean;

  constructor({ operations, securitySchemes }: ViewModel) {
    this.#operations = operations;
    this.#isImplied = securitySchemes.some(({ implied }) => implied);
    this.schemes = securitySchemes.filter(({ kind }) => kind !== 'mutualTls');
    if (this.#isImplied) this.schemes.push(IMPLIED_BASIC);
    const counts = new Map<string, number>();
    for (const operation of operations) {
      const text = JSON.stringify(this.#names(operation));
      counts.set(text, (counts.get(text) ?? 0) + 1);
    }
    this.#usualText = [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '[]';
    this.usual = JSON.parse(this.#usualText);
  }

  /** An operation's own security, unless that is the usual one. */
  exception(operation: Operation): string[][] | undefined {
    const names = this.#names(operation);
    return JSON.stringify(names) === this.#usualText ? undefined : names;
  }

  /** For a route that the spec lacks: the usual security, or else any that the API's server takes. */
  unlisted(): string[][] {
    const all = this.#operations.flatMap((operation) => this.#names(operation));
    // What only another server asks for must not reach this one.
    const here = this.#operations.flatMap((own) => (own.server ? [] : this.#names(own)));
    const unused = this.schemes.filter(({ name }) => !all.some((names) => names.includes(name)));
    const usual = this.usual.filter((names) => here.some((own) => `${own}` === `${names}`));
    const texts = [...usual, ...here, ...unused.map(({ name }) => [name])]
      .filter((names) => names.length > 0)
      .map((names) => JSON.stringify(names));
    return unique(texts).map((text) => JSON.parse(text));
  }

  #names({ security }: Operation): string[][] {
    // A spec that declares no scheme cannot be trusted to say where none is needed.
    if (this.#isImplied) return [...this.schemes.map(({ name }) => [name]), []];
    return security.map((together) =>
      together
        .map(({ scheme }) => scheme)
        .filter((name) => this.schemes.some((scheme) => scheme.name === name)),
    );
  }
}
