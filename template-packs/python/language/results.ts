import { type Content, groupBy, type Operation, type Property, type Response } from 'sdkpress/pack';
import { isStream } from './arguments.js';
import type { Context, Scope } from './context.js';
import { decodedContent } from './descriptor.js';
import { alternatives, literals, typeExpression, union } from './expressions.js';
import type { Statuses } from './statuses.js';
import { builtin, core } from './symbols.js';

/** Writes the types of what an operation answers. */
export class Results {
  readonly #context: Context;
  readonly #operation: Operation;
  readonly #statuses: Statuses;

  constructor(context: Context, operation: Operation, statuses: Statuses) {
    this.#context = context;
    this.#operation = operation;
    this.#statuses = statuses;
  }

  /** What the plain method returns. */
  plain(scope: Scope, isAsync: boolean, inner?: Property[]): string {
    const members = this.#responses(true).flatMap((own) => {
      const content = decodedContent(this.#operation, own);
      return inner && content ? [] : this.#members(content, scope, isAsync);
    });
    for (const { type, required } of inner ?? []) {
      members.push(...alternatives(this.#context, type, scope), ...(required ? [] : ['None']));
    }
    return union(members);
  }

  stream({ format, type }: Content, scope: Scope, isAsync: boolean): string {
    const item = typeExpression(this.#context, type, scope);
    const event = format === 'sse' ? `${core('ServerSentEvent')}[${item}]` : item;
    return `${core(isAsync ? 'AsyncStream' : 'Stream')}[${event}]`;
  }

  /** A 2xx that the spec does not list is read as the first that it does. */
  successes(scope: Scope, isAsync: boolean): string {
    const groups = [...this.#byData(this.#responses(true), scope, isAsync)];
    const isRange = ({ status }: Response): boolean => status === '2XX';
    const rest = groups.find(([, own]) => own.some(isRange)) ?? groups[0];
    const listed = groups.flatMap((group) => (group === rest ? [] : group[1]));
    const members = groups.map((group) => {
      const [data, own] = group;
      const status = group === rest ? this.#statuses.of('2XX', keysOf(listed)) : this.#keys(own);
      return `${core('Success')}[${status}, ${data}]`;
    });
    return members.join(' | ');
  }

  /** Any failure may come from a proxy, with no typed body. */
  failures(): string[] {
    const responses = this.#responses(false);
    const groups = [...this.#byData(responses, { isStatic: true }, false)];
    const typed = groups.filter(([data]) => data !== 'None');
    const members = typed.map(([data, own]) => `${core('Failure')}[${this.#keys(own)}, ${data}]`);
    return [...members, `${core('Failure')}[${this.#statuses.of('default', [])}, None]`];
  }

  #responses(success: boolean): Response[] {
    return this.#operation.responses.filter((own) => own.success === success);
  }

  #byData(responses: Response[], scope: Scope, isAsync: boolean): Map<string, Response[]> {
    return groupBy(responses, (response) => {
      const content = decodedContent(this.#operation, response);
      if (response.success) return union(this.#members(content, scope, isAsync));
      const isBytes = content?.format === 'binary';
      const members = isBytes ? [builtin('bytes', scope)] : this.#members(content, scope, isAsync);
      return union([...members, 'None']);
    });
  }

  /** The statuses of responses that have the same type. */
  #keys(responses: Response[]): string {
    const own = keysOf(responses);
    const others = keysOf(this.#operation.responses).filter((key) => !own.includes(key));
    const exact = own.map(Number).filter(Number.isInteger);
    const ranges = own.filter((key) => !Number.isInteger(Number(key)));
    const listed = exact.length > 0 ? literals(exact, {}) : [];
    return union([...listed, ...ranges.map((key) => this.#statuses.of(key, others))]);
  }

  #members(content: Content | undefined, scope: Scope, isAsync: boolean): string[] {
    if (!content) return ['None'];
    if (content.format === 'binary') return [core(isAsync ? 'AsyncDownload' : 'Download')];
    if (isStream(content.format)) return [this.stream(content, scope, isAsync)];
    return alternatives(this.#context, content.type, scope);
  }
}

function keysOf(responses: Response[]): string[] {
  return responses.map(({ status }) => status);
}
