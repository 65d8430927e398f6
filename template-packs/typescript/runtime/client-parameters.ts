import type { Call } from './core.js';
import type { RequestArgs } from './operation.js';
import { isPresent, own, type Table } from './values.js';

/** A parameter that a call may leave to its client. */
interface ClientParameter {
  in: 'path' | 'query' | 'headers' | 'cookies';
  name: string;
  /** Its key in the client's `parameters`, where that is not its name. */
  key?: string;
  required?: true;
}

/** Gives a function that fills in what a call's arguments leave out. */
export function filledFromClient(...parameters: ClientParameter[]): (call: Call) => RequestArgs {
  return ({ core, args }) => {
    const filled = { ...args };
    for (const { in: place, name, key = name, required } of parameters) {
      const shared = own(core.options.parameters as Table<unknown> | undefined, key);
      const value = own(args[place], name) ?? shared;
      if (isPresent(value)) filled[place] = { ...filled[place], [name]: value };
      else if (required) {
        throw new Error(
          `"${key}" is missing; give it in the call, or in the client's \`parameters\``,
        );
      }
    }
    return filled;
  };
}
