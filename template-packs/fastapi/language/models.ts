import {
  extend,
  type NamedType,
  type ObjectType,
  type PrepareInput,
  type TypeUse,
} from 'sdkpress/pack';
import {
  type Context,
  call,
  createContext,
  type Dialect,
  isWrittenInPlace,
  list,
  type ObjectParts,
  type Options,
  optionalPrimitive,
  pydanticDialect,
  quote,
  TypeRoles,
  type TypeView,
  typeView,
} from 'sdkpress/python';

export type ModelView = TypeView & {
  /** What an object demands beyond the types of its fields. */
  rules?: string;
};

/** A client allows for a server that is newer than itself. A server knows every variant. */
class ServerRoles extends TypeRoles {
  override isOnlySent(): boolean {
    return true;
  }
}

const STRICT = '.runtime.strict';
const NUMBERS: Record<string, string | undefined> = { integer: 'int', number: 'float' };
const STRICT_TYPES = new Map([
  ['integer', 'StrictInt'],
  ['number', 'StrictFloat'],
  ['boolean', 'StrictBool'],
  ['string date-time', 'StrictDatetime'],
  ['string date', 'StrictDate'],
]);

/** `responses: lenient` is for the clients of a server, which itself keeps to its spec. */
function asSpecified(type: NamedType): NamedType {
  if (type.kind !== 'object' || !type.properties.some(({ relaxed }) => relaxed)) return type;
  const properties = type.properties.map((property) =>
    property.relaxed ? { ...property, required: true, relaxed: undefined } : property,
  );
  return { ...type, properties };
}

/** The Python pack's names and types, without the tolerance that a client needs. */
export class ServerModels {
  readonly context: Context;

  constructor({ model: given, options }: PrepareInput<Options>) {
    const model = { ...given, types: given.types.map(asSpecified) };
    // The Python pack has given these warnings already.
    const context = createContext({ model, options, warn: () => {} }, this.#dialect(options));
    this.context = { ...context, roles: new ServerRoles(model, context.index) };
  }

  /** Nothing for a type that is written where it is used. */
  view(id: string): ModelView | undefined {
    const type = this.context.index.get(id);
    if (isWrittenInPlace(this.context, type)) return undefined;
    const view = typeView(this.context, type, () => {});
    if (view.form === 'enum' && !view.open) {
      return extend(view, { baseClass: `${this.#symbol('ClosedEnum')}, ${view.baseClass}` });
    }
    if (view.form !== 'class') return view;
    const rules = this.#rules(view);
    const base = `${view.base}, ${this.#symbol('StrictObject')}`;
    return extend(view, { base, rules, isEmpty: view.isEmpty && !rules });
  }

  #rules(type: Omit<ObjectType, 'properties'> & ObjectParts): string | undefined {
    const keys = (names: string[] = []): string | undefined =>
      names.length > 0 ? list(names.map(quote)) : undefined;
    const choices = (exclusive: boolean): string | undefined => {
      const own = type.keyChoices?.filter((choice) => Boolean(choice.exclusive) === exclusive);
      const texts = own?.map(({ sets }) => list(sets.map((set) => list(set.map(quote)))));
      return texts?.length ? list(texts) : undefined;
    };
    const bounds = this.context.options.constraints ? type.constraints : undefined;
    const constants = type.properties.filter(({ required, initial }) => required && initial);
    const named = {
      closed: optionalPrimitive(type.closed || undefined),
      constants: keys(constants.map(({ name }) => name)),
      write_only: type.inputOf === undefined ? keys(type.omitted) : undefined,
      min_keys: optionalPrimitive(bounds?.minProperties || undefined),
      max_keys: optionalPrimitive(bounds?.maxProperties),
      any_of: choices(false),
      one_of: choices(true),
    };
    const isNeeded = Object.values(named).some(Boolean);
    return isNeeded ? call(this.#symbol('ObjectRules'), [], named) : undefined;
  }

  #dialect(options: Options): Dialect {
    const lax = pydanticDialect(options);
    const isBounded = (use: TypeUse): boolean =>
      lax.constraints(use, NUMBERS[use.kind] ?? '') !== undefined;
    const mayBeText = (use: TypeUse): boolean => 'mayBeText' in use && use.mayBeText === true;
    return {
      extensible: (literal) => literal,
      scalar: (use, scope, names) => {
        if (use.kind === 'binary') return this.#symbol('UploadFile', 'fastapi');
        const usual = lax.scalar(use, scope, names);
        const name = STRICT_TYPES.get(
          usual && 'format' in use ? `${use.kind} ${use.format}` : use.kind,
        );
        const isStrict = !scope.isStatic && !isBounded(use) && !mayBeText(use);
        return name && isStrict ? this.#symbol(name) : usual;
      },
      constraints: (use, expression) => {
        const note = lax.constraints(use, expression);
        // `Constrained` forgets the notes before it, so this one follows.
        const isNumber = note && !mayBeText(use) && /\b(int|float)$/.test(expression);
        return isNumber ? `${note}, ${this.#symbol('Uncoerced')}()` : note;
      },
    };
  }

  /** Imported under another name where a model has this one. */
  #symbol(name: string, from = STRICT): string {
    return this.context.names.lateImport(name, from);
  }
}
