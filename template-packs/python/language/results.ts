import { type ContentPlan, groupBy, type OperationPlan, type ResponsePlan } from 'sdkpress/pack';
import type { Context, Scope } from './context.js';
import { alternatives, literals, typeExpression, union } from './expressions.js';
import type { Statuses } from './statuses.js';
import { builtin, core } from './symbols.js';

/** Writes the types of what an operation answers. */
export class Results {
  readonly #context: Context;
  readonly #plan: OperationPlan;
  readonly #statuses: Statuses;

  constructor(context: Context, plan: OperationPlan, statuses: Statuses) {
    this.#context = context;
    this.#plan = plan;
    this.#statuses = statuses;
  }

  /** What the plain method returns. */
  plain(scope: Scope, isAsync: boolean): string {
    const { successes, envelope } = this.#plan;
    const members = successes.flatMap(({ body }) =>
      envelope && body ? [] : this.#members(body, scope, isAsync),
    );
    for (const { type, required } of envelope ?? []) {
      members.push(...alternatives(this.#context, type, scope), ...(required ? [] : ['None']));
    }
    return union(members);
  }

  /** What a method that asks for another media type returns. */
  alternative(body: ContentPlan, scope: Scope, isAsync: boolean): string {
    const members = this.#members(body, scope, isAsync);
    return union(this.#plan.mayBeEmpty ? [...members, 'None'] : members);
  }

  /** The same with the status and headers. */
  alternativeSuccess(body: ContentPlan, scope: Scope, isAsync: boolean): string {
    const data = this.alternative(body, scope, isAsync);
    return `${core('Success')}[${this.#statuses.of('2XX', [])}, ${data}]`;
  }

  stream({ kind, type }: ContentPlan, scope: Scope, isAsync: boolean): string {
    const item = typeExpression(this.#context, type, scope);
    const event = kind === 'events' ? `${core('ServerSentEvent')}[${item}]` : item;
    return `${core(isAsync ? 'AsyncStream' : 'Stream')}[${event}]`;
  }

  successes(scope: Scope, isAsync: boolean): string {
    const groups = [...this.#byData(this.#plan.successes, scope, isAsync)];
    const members = groups.map(([data, responses]) => {
      const others = groups.flatMap(([, listed]) => (listed === responses ? [] : listed));
      const status = responses.some(({ isFallback }) => isFallback)
        ? this.#statuses.of('2XX', keysOf(others))
        : this.#keys(responses);
      return `${core('Success')}[${status}, ${data}]`;
    });
    return members.join(' | ');
  }

  /** Any failure may come from a proxy, with no typed body. */
  failures(): string[] {
    const groups = [...this.#byData(this.#plan.failures, { isStatic: true }, false)];
    const members = groups
      .filter(([data]) => data !== 'None')
      .map(([data, responses]) => `${core('Failure')}[${this.#keys(responses)}, ${data}]`);
    return [...members, `${core('Failure')}[${this.#statuses.of('default', [])}, None]`];
  }

  #byData(responses: ResponsePlan[], scope: Scope, isAsync: boolean): Map<string, ResponsePlan[]> {
    return groupBy(responses, ({ success, body }) => {
      if (success) return union(this.#members(body, scope, isAsync));
      const isBytes = body?.kind === 'bytes';
      const members = isBytes ? [builtin('bytes', scope)] : this.#members(body, scope, isAsync);
      return union([...members, 'None']);
    });
  }

  /** The statuses of responses that have the same type. */
  #keys(responses: ResponsePlan[]): string {
    const others = keysOf(this.#plan.responses.filter((other) => !responses.includes(other)));
    const exact = responses.flatMap(({ code }) => code ?? []);
    const ranges = keysOf(responses.filter(({ code }) => code === undefined));
    const listed = exact.length > 0 ? literals(exact, {}) : [];
    return union([...listed, ...ranges.map((key) => this.#statuses.of(key, others))]);
  }

  #members(body: ContentPlan | undefined, scope: Scope, isAsync: boolean): string[] {
    if (!body) return ['None'];
    if (body.kind === 'bytes') return [core(isAsync ? 'AsyncDownload' : 'Download')];
    if (body.isSequence) return [this.stream(body, scope, isAsync)];
    return alternatives(this.#context, body.type, scope);
  }
}

function keysOf(responses: ResponsePlan[]): string[] {
  return responses.map(({ status }) => status);
}
