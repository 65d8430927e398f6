import { unique } from '../collections.js';
import type { Finding } from '../diagnostics.js';
import type { Operation, Parameter } from '../model/operation-model.js';
import type { TypeIndex } from '../model/uses.js';
import { suggest } from '../nearest.js';
import { refuseOption } from './options.js';

/** A parameter that is set once, on the client. Its value there is text. */
export interface ClientParameter {
  /** Its key in the client's `parameters`, as the option wrote it. */
  key: string;
  description?: string;
}

const SCALARS = ['string', 'integer', 'number', 'boolean', 'literal', 'enum', 'any'];

/** What `clientParameters` names. */
export class ClientParameterTable {
  readonly all: ClientParameter[] = [];
  readonly #keys = new Map<Parameter, string>();

  constructor(
    keys: string[],
    operations: Operation[],
    index: TypeIndex,
    warn: (finding: Finding) => void,
  ) {
    if (keys.length === 0) return;
    const parameters = operations.flatMap((operation) => operation.parameters);
    for (const key of unique(keys.map(String))) {
      const named = parameters.filter((parameter) => hasName(parameter, key));
      for (const parameter of named) {
        const isScalar = index.leaves(parameter.type).every(({ kind }) => SCALARS.includes(kind));
        if (!isScalar || parameter.content)
          refuseOption(
            `"clientParameters" names "${key}", which is not a single value at ${parameter.pointer}`,
            'Leave it out: a client holds only text, numbers and booleans.',
          );
        this.#keys.set(parameter, key);
      }
      if (named.length > 0) {
        this.all.push({ key, description: named.find((own) => own.description)?.description });
        continue;
      }
      // Not an error, since a filter may have removed the operations that take it.
      warn({
        code: 'unknown-client-parameter',
        message: `The option "clientParameters" names "${key}", which no operation takes.`,
        fix: suggest(key, unique(parameters.map(({ name }) => name))),
      });
    }
  }

  keyOf(parameter: Parameter): string | undefined {
    return this.#keys.get(parameter);
  }
}

function hasName({ name, in: location }: Parameter, key: string): boolean {
  return location === 'header' ? name.toLowerCase() === key.toLowerCase() : name === key;
}
