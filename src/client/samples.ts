import type { JsonValue } from '../json.js';
import type { Operation, Parameter } from '../model/operation-model.js';
import type {
  EnumMember,
  EnumType,
  ObjectType,
  Property,
  ScalarUse,
  TypeUse,
  UnionType,
  Variant,
} from '../model/type-model.js';
import type { TypeIndex } from '../model/uses.js';
import type { ViewModel } from '../model/view-model.js';

/** A small value of a type, for a language to write out as code in a README. */
export type Sample =
  | { kind: 'scalar'; type: ScalarUse; value: string | number | boolean }
  | { kind: 'literal'; value: string | number | boolean | null }
  | { kind: 'member'; type: EnumType; member: EnumMember }
  | { kind: 'list'; items: Sample[] }
  | { kind: 'map' }
  | { kind: 'object'; type: ObjectType; fields: { property: Property; sample: Sample }[] }
  | { kind: 'variant'; type: UnionType; variant: Variant; sample: Sample };

/** An operation with a value for everything that it requires. */
export interface SampleCall {
  operation: Operation;
  parameters: { parameter: Parameter; sample: Sample }[];
  body?: Sample;
}

export interface SampleCalls {
  first?: SampleCall;
  withBody?: SampleCall;
  withError?: SampleCall;
  paginated?: SampleCall;
  streamed?: SampleCall;
}

/** How many values one sample may hold. It also ends types that require themselves. */
const MAX_VALUES = 40;
const MAX_TRIES = 50;

const TEXT_BY_FORMAT = new Map([
  ['date', '2030-01-31'],
  ['date-time', '2030-01-31T12:00:00Z'],
  ['time', '12:00:00'],
  ['uuid', '3f2b8c1e-5a47-4d09-9b6e-7c1d2e3f4a5b'],
  ['email', 'user@example.com'],
  ['uri', 'https://example.com'],
  ['url', 'https://example.com'],
  ['byte', 'aGVsbG8='],
  ['decimal', '1.5'],
]);

/** The simplest operations of an API that show each thing a client does. */
export function sampleCalls({ operations }: ViewModel, index: TypeIndex): SampleCalls {
  const cost = ({ parameters, deprecated, method, responses, path }: Operation): number =>
    parameters.filter(({ required }) => required).length +
    path.split('/').length / 10 +
    (deprecated ? 50 : 0) +
    (method === 'GET' ? 0 : method === 'DELETE' ? 20 : 5) +
    (responses.find(({ success }) => success)?.content?.format === 'json' ? 0 : 4);
  const ranked = operations
    .map((operation) => ({ operation, cost: cost(operation) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ operation }) => operation);
  const pick = (suits: (operation: Operation) => unknown): SampleCall | undefined => {
    for (const operation of ranked.filter(suits).slice(0, MAX_TRIES)) {
      const call = sampleCall(operation, index);
      if (call) return call;
    }
    return undefined;
  };
  return {
    first: pick(({ stream }) => !stream || stream.sibling),
    withBody: pick(({ body }) => body?.required && body.contents[0]?.type.kind === 'ref'),
    withError:
      pick(({ responses }) => responses.some((response) => /^4\d\d$/.test(response.status))) ??
      pick(({ responses }) => responses.some((response) => !response.success)),
    paginated: pick(({ pagination }) => pagination),
    streamed: pick(({ stream }) => stream),
  };
}

/** Arguments for an operation, unless what it requires is too large to show. */
export function sampleCall(
  operation: Operation,
  index: TypeIndex,
  maxValues = MAX_VALUES,
): SampleCall | undefined {
  const sampler = new Sampler(index, maxValues);
  const parameters = operation.parameters
    .filter((parameter) => parameter.required)
    .map((parameter) => ({ parameter, sample: sampler.of(parameter.type, parameter) }));
  const content = operation.body?.required ? operation.body.contents[0] : undefined;
  const body = content && sampler.of(content.type, { name: 'content' });
  return sampler.hasFailed ? undefined : { operation, parameters, body };
}

interface Hints {
  name: string;
  examples?: JsonValue[];
}

class Sampler {
  readonly #index: TypeIndex;
  #left: number;

  constructor(index: TypeIndex, maxValues: number) {
    this.#left = maxValues;
    this.#index = index;
  }

  get hasFailed(): boolean {
    return this.#left < 0;
  }

  of(use: TypeUse, hints: Hints): Sample {
    const type = this.#index.resolve(use);
    if (--this.#left < 0) return this.#fail();
    switch (type.kind) {
      case 'literal':
        return { kind: 'literal', value: type.value };
      case 'any':
        return { kind: 'literal', value: hints.name };
      case 'null':
        return { kind: 'literal', value: null };
      case 'never':
        return this.#fail();
      case 'map':
        return { kind: 'map' };
      case 'array':
      case 'tuple': {
        const least = type.constraints?.minItems ?? 0;
        if (least > MAX_VALUES) return this.#fail();
        const [prefix, rest] = type.kind === 'array' ? [[], type.items] : [type.prefix, type.rest];
        const isRecursive = rest?.kind === 'ref' && rest.recursive;
        const shown = Math.min(type.constraints?.maxItems ?? 1, isRecursive ? 0 : 1);
        const uses = Array.from(
          { length: Math.max(least, prefix.length, shown) },
          (_, at) => prefix[at] ?? rest,
        );
        return { kind: 'list', items: uses.flatMap((item) => (item ? this.of(item, hints) : [])) };
      }
      case 'enum': {
        const [member] = type.members;
        return member ? { kind: 'member', type, member } : this.#fail();
      }
      case 'object': {
        const required = type.properties.filter((property) => property.required);
        // An empty object shows nothing, and in a path it cannot be sent.
        const isText = ({ type: valueType }: Property): boolean =>
          valueType.kind === 'string' || valueType.kind === 'integer';
        const shown = required.length > 0 ? required : type.properties.filter(isText).slice(0, 1);
        const fields = shown.map((property) => ({
          property,
          sample: this.of(property.type, property),
        }));
        return { kind: 'object', type, fields };
      }
      case 'union': {
        const leadsBack = ({ type: valueType }: Variant): boolean =>
          valueType.kind === 'ref' && !!valueType.recursive;
        const variant =
          type.variants.find((candidate) => !leadsBack(candidate)) ?? type.variants[0];
        if (!variant) return this.#fail();
        return { kind: 'variant', type, variant, sample: this.of(variant.type, hints) };
      }
      default:
        return { kind: 'scalar', type, value: scalarValue(type, hints) };
    }
  }

  #fail(): Sample {
    this.#left = -1;
    return { kind: 'literal', value: null };
  }
}

function scalarValue(type: ScalarUse, { name, examples = [] }: Hints): string | number | boolean {
  const [example] = examples;
  if (type.kind === 'boolean') return true;
  if (type.kind === 'integer' || type.kind === 'number') {
    const { minimum = 1, maximum = 2 ** 31 - 1 } = type.constraints ?? {};
    const isUsable =
      typeof example === 'number' && Number.isInteger(example) && Math.abs(example) < 2 ** 31;
    return isUsable ? example : Math.trunc(Math.min(Math.max(minimum, 1), maximum));
  }
  const isShort = typeof example === 'string' && /^[ -_a-~]{1,40}$/.test(example);
  return (
    TEXT_BY_FORMAT.get(type.format ?? '') ??
    (isShort ? example : name.replace(/[^\w-]/g, '') || 'text')
  );
}
