import {
  type NamedType,
  refsIn,
  SdkpressError,
  TypeIndex,
  type TypeUse,
  usesOf,
  type ViewModel,
} from 'sdkpress/pack';
import { casedTypes } from './casing.js';
import type { MethodView } from './methods.js';
import type { OperationView } from './operations.js';
import type { View } from './view.js';

export function requireClient({ options }: View, addon: string): void {
  if (options.client) return;
  const message = `The add-on "${addon}" needs the client, which client: false leaves out.`;
  throw new SdkpressError({ code: 'invalid-option', message, fix: 'Remove one of the two.' });
}

/** The view-model's types as the SDK has them. */
export class SdkTypes extends TypeIndex {
  readonly #identifiers: Map<string, string>;
  readonly #view: View;

  constructor(model: ViewModel, view: View) {
    super(casedTypes(model, view.options));
    this.#view = view;
    this.#identifiers = new Map(view.types.map((type) => [type.id, type.identifier]));
  }

  /** Its name in the SDK. A union that is written where it is used has none. */
  identifier(id: string): string | undefined {
    return this.#identifiers.get(id);
  }

  /** Whether `typeMappings` gives it a type of the user's. */
  isMapped(type: TypeUse | NamedType): boolean {
    const { formats = {}, schemas = {} } = Object(this.#view.options.typeMappings);
    if (!('origin' in type)) return 'format' in type && Object.hasOwn(formats, type.format ?? '');
    const { id, inputOf = id } = type;
    const keys = [id, inputOf, inputOf.replace(/-(Input|Output)$/, '')];
    return keys.some((key) => Object.hasOwn(schemas, key));
  }

  /** The function that makes the user's type of its JSON, if it is mapped to one that needs it. */
  decoder(type: TypeUse | NamedType): string | undefined {
    const isOwn = ({ id, format }: View['decoders'][number]): boolean =>
      'origin' in type ? id === type.id : 'format' in type && !id && format === type.format;
    return this.#view.decoders.find(isOwn)?.expression;
  }

  /** What the options make of a scalar, if not its JSON form. */
  conversion(use: TypeUse): 'date' | 'bigint' | undefined {
    const format = 'format' in use && !this.isMapped(use) ? (use.format ?? '') : '';
    const { dates, int64 } = this.#view.options;
    if (use.kind === 'string')
      return dates === 'date' && /^date(-time)?$/.test(format) ? 'date' : undefined;
    return int64 === 'bigint' && /^u?int64$/.test(format) ? 'bigint' : undefined;
  }

  /** The SDK's types, each after those that it holds, but for `recursive` references. */
  inOrder(): NamedType[] {
    const done = new Set<NamedType>();
    const pending = this.#view.types.map(({ id }) => this.get(id)).reverse();
    for (let type = pending.at(-1); type; type = pending.at(-1)) {
      const held = done.has(type) ? [] : refsIn(usesOf(type)).filter((ref) => !ref.recursive);
      const waiting = held.map(({ id }) => this.get(id)).filter((own) => !done.has(own));
      if (waiting.length > 0) pending.push(...waiting.reverse());
      else done.add(pending.pop() ?? type);
    }
    return [...done].filter(({ id }) => this.#identifiers.has(id));
  }
}

export interface Method {
  operation: OperationView;
  method: MethodView;
  /** How a client reaches it, such as `pets.getPet`. */
  accessor: string;
}

/** Every method of the SDK, siblings included. */
export function methodsOf({ operations, groups }: View): Method[] {
  const accessors = new Map(groups.map(({ id, accessor }) => [id, `${accessor}.`]));
  return operations.flatMap((operation) =>
    operation.methods.map((method) => ({
      operation,
      method,
      accessor: (accessors.get(operation.group ?? '') ?? '') + method.identifier,
    })),
  );
}
