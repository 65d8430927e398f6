import type { Call } from './core.js';
import { isInstance } from './mapped.js';
import type { RequestArgs } from './operation.js';
import { isObject, own, type Table } from './values.js';

/** An object with the wire's keys in place of the SDK's. Other keys stay as they are. */
export function toWireKeys(value: unknown, keys: Table<string> | undefined): unknown {
  return keys ? withNames(value, keys) : value;
}

const inverses = new WeakMap<Table<string>, Table<string>>();

export function fromWireKeys(value: unknown, keys: Table<string> | undefined): unknown {
  if (!keys) return value;
  const inverse =
    inverses.get(keys) ??
    Object.fromEntries(Object.entries(keys).map(([key, wire]) => [wire, key]));
  inverses.set(keys, inverse);
  return withNames(value, inverse);
}

function withNames(value: unknown, names: Table<string>): unknown {
  if (!isObject(value) || Array.isArray(value)) return value;
  const given = Object.keys(value).flatMap((key) => own(names, key) ?? []);
  if (given.length === 0 || (isInstance(value) && 'toJSON' in value)) return value;
  // A documented field wins over a stray one that has its new name already.
  const entries = Object.entries(value).filter(([key]) => !given.includes(key));
  return Object.fromEntries(entries.map(([key, inner]) => [own(names, key) ?? key, inner]));
}

/** Gives a function that names a call's parameters as the wire does, before `next` sees them. */
export function withWireNames(next?: (call: Call) => RequestArgs): (call: Call) => RequestArgs {
  return (call) => {
    const args = { ...call.args };
    for (const place of ['path', 'query', 'headers', 'cookies'] as const)
      args[place] = toWireKeys(args[place], call.operation.keys?.[place]) as Table<unknown>;
    return next ? next({ ...call, args }) : args;
  };
}
