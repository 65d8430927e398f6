import type { ApiOperation } from './operation.js';
import { own, type Table } from './values.js';

/** Where an operation's flat arguments go. */
export interface FlatLayout {
  /** The keys of the path values that are given by position. */
  positional?: readonly string[];
  /** By place, the names of parameters. One that is not its key there is a pair of both. */
  places?: Table<readonly (string | readonly [name: string, key: string])[]>;
  /** The names that are keys of the grouped arguments too, such as `body`. */
  whole?: Table<string>;
  /** Present if all other names are the body's fields. With none, only a required body is sent. */
  fields?: 'required' | 'optional';
}

/** A method's arguments as the runtime takes them. */
export function fromFlatArguments<Args>(
  { flat = {} }: ApiOperation<Args>,
  params: object | undefined,
  ...path: unknown[]
): Args {
  const { positional = [], places = {}, whole = {}, fields } = flat;
  const rest = new Map(Object.entries(params ?? {}));
  const take = (name: string): unknown[] => {
    const value = rest.get(name);
    return rest.delete(name) ? [value] : [];
  };
  const args: Record<string, unknown> = {};
  for (const [place, names] of Object.entries(places)) {
    const pairs = (names ?? []).map((name) => (typeof name === 'string' ? [name, name] : name));
    const given = pairs.flatMap(([name = '', key]) => take(name).map((value) => [key, value]));
    args[place] = Object.fromEntries(given);
  }
  for (const [name, key] of Object.entries(whole))
    for (const value of take(name)) args[`${key}`] = value;
  const byPosition = Object.fromEntries(positional.map((key, at) => [key, path[at]]));
  if (path.length > 0)
    Object.assign(args, { path: { ...Object(own(args, 'path')), ...byPosition } });
  const hasField = [...rest.values()].some((value) => value !== undefined);
  if (fields === 'required' || (fields && hasField))
    return { ...args, body: Object.fromEntries(rest) } as Args;
  return args as Args;
}
