import { unique } from '../../collections.js';

/** What a value may be: any one of these forms. With none, no value gets there. */
export type Shape = Form[];

/** Types lead back to themselves, so their parts are worked out on demand. */
export type Lazy = () => Shape;

export type Form = Unknown | Scalar | List | Struct;

interface Unknown {
  kind: 'unknown';
  /** Whether it may be, or hold, the spec's own text. */
  spec?: boolean;
}

interface Scalar {
  kind: 'scalar';
  /** All that it can be, where that is known. */
  values?: unknown[];
  spec?: boolean;
}

interface List {
  kind: 'list';
  item: Lazy;
}

export interface Struct {
  kind: 'struct';
  /** The type in the pack's schema that it is, where `name` is that of one part. */
  definition?: string;
  name?: string;
  fields: Map<string, Lazy>;
  /** For a map: its values, and whether its keys are the spec's text. */
  rest?: Lazy;
  spec?: boolean;
}

export const UNKNOWN: Shape = [{ kind: 'unknown' }];
export const SPEC_UNKNOWN: Shape = [{ kind: 'unknown', spec: true }];
export const PLAIN: Shape = [{ kind: 'scalar' }];
export const SPEC_TEXT: Shape = [{ kind: 'scalar', spec: true }];
export const ABSENT: Shape = literal(undefined);

export function literal(value: unknown): Shape {
  return [{ kind: 'scalar', values: [value] }];
}

export function listOf(item: Shape): Shape {
  return [{ kind: 'list', item: () => item }];
}

export function struct(fields: Record<string, Shape>, name?: string): Shape {
  return withFields([{ kind: 'struct', name, fields: new Map() }], fields);
}

/** As a partial's named arguments extend its context. */
export function withFields(shape: Shape, fields: Record<string, Shape>): Shape {
  const added = Object.entries(fields).map(([key, field]): [string, Lazy] => [key, () => field]);
  return shape.map((form) => {
    if (form.kind === 'struct') return { ...form, fields: new Map([...form.fields, ...added]) };
    const rest = form.kind === 'unknown' ? () => [form] : undefined;
    return { kind: 'struct', fields: new Map(added), rest };
  });
}

function fieldOfForm(form: Form, key: string): Shape | undefined {
  if (form.kind === 'unknown') return key === 'length' ? PLAIN : [form];
  if (form.kind === 'struct') return (form.fields.get(key) ?? form.rest)?.();
  if (key === 'length') return PLAIN;
  return form.kind === 'list' && /^\d+$/.test(key) ? form.item() : undefined;
}

/** Nothing when none of the forms has that field. */
export function fieldOf(shape: Shape, key: string): Shape | undefined {
  const found = shape.map((form) => fieldOfForm(form, key));
  if (found.every((field) => field === undefined)) return undefined;
  return unique(found.flatMap((field) => field ?? ABSENT));
}

export function fieldNames(shape: Shape): string[] {
  return unique(shape.flatMap((form) => (form.kind === 'struct' ? [...form.fields.keys()] : [])));
}

/** What `each` goes through. */
export function itemsOf(shape: Shape): { item: Shape; key: Shape } {
  const items = shape.flatMap((form) => {
    if (form.kind === 'list') return form.item();
    if (form.kind !== 'struct') return form.kind === 'unknown' ? [form] : [];
    return [...form.fields.values(), ...(form.rest ? [form.rest] : [])].flatMap((resolve) =>
      resolve(),
    );
  });
  const hasSpecKeys = shape.some(
    (form) => (form.kind === 'struct' || form.kind === 'unknown') && form.spec,
  );
  return { item: unique(items), key: hasSpecKeys ? SPEC_TEXT : PLAIN };
}

/** Whether writing the value, or its items, may write the spec's own text. */
export function isSpecText(shape: Shape, seen = new Set<Form>()): boolean {
  return shape.some((form) => {
    if (form.kind !== 'list') return form.spec === true;
    return !seen.has(form) && isSpecText(form.item(), seen.add(form));
  });
}

/** All that a value can be, if that is a known few. */
export function valuesOf(shape: Shape): unknown[] | undefined {
  const lists = shape.map((form) => (form.kind === 'scalar' ? form.values : undefined));
  return lists.includes(undefined) ? undefined : unique(lists.flat());
}

export function truthy(shape: Shape): Shape {
  return shape.filter((form) => form.kind !== 'scalar' || (form.values?.some(Boolean) ?? true));
}

/** The shape of a value that is known to equal `value`, or known not to. */
export function comparedTo(shape: Shape, value: unknown, isEqual: boolean): Shape {
  if (isEqual) {
    const can = (form: Form): boolean =>
      form.kind === 'unknown' || (form.kind === 'scalar' && (form.values?.includes(value) ?? true));
    return shape.some(can) ? literal(value) : [];
  }
  return shape.flatMap((form): Shape => {
    if (form.kind !== 'scalar' || !form.values?.includes(value)) return [form];
    const values = form.values.filter((candidate) => candidate !== value);
    return values.length > 0 ? [{ ...form, values }] : [];
  });
}

/** Narrows the value at `path` with `keep`, and drops the forms in which no value is left. */
export function narrow(shape: Shape, path: string[], keep: (shape: Shape) => Shape): Shape {
  const [key, ...rest] = path;
  if (key === undefined) return keep(shape);
  return shape.flatMap((form) => {
    const before = fieldOfForm(form, key);
    const after = narrow(before ?? ABSENT, rest, keep);
    if (after.length === 0) return [];
    const isSame =
      after.length === before?.length && after.every((form, at) => form === before[at]);
    return isSame || !before || form.kind !== 'struct'
      ? [form]
      : withFields([form], { [key]: after });
  });
}
