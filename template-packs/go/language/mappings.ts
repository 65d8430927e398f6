import { imported, type MappedType } from 'sdkpress/pack';

/** What the generated files import or declare, besides the runtime's names. */
const TAKEN = ['context', 'io', 'iter', 'json', 'time', 'thisAPI'];
const STANDARD = new Set(['encoding/json', 'time', 'io']);

/** A mapped type as it is written, with its package imported under a name that is free. */
export function mappedExpression({ type, from }: MappedType, runtimeNames: Set<string>): string {
  if (!from) return type;
  const [, prefix = '', qualifier, name = type] =
    /^([*[\]\d]*)(?:(\w+)\.)?(\w.*)$/.exec(type) ?? [];
  const folder = from.replace(/\/v\d+$/, '').replace(/.*\//, '');
  const wanted = qualifier ?? folder.replace(/\W/g, '').replace(/^(?=\d|$)/, 'pkg');
  const isTaken = runtimeNames.has(wanted) || (TAKEN.includes(wanted) && !STANDARD.has(from));
  const alias = isTaken ? `${wanted}pkg` : wanted;
  // A package's name need not be its folder's, so only the standard library's goes unsaid.
  const isImplied = !/^[^/]*\./.test(from) && from.split('/').at(-1) === alias;
  return prefix + imported(`${alias}.${name}`, isImplied ? from : `${alias} ${from}`);
}

/** The mapped types that the user writes in the SDK's own package. */
export function localTypes(mappings: MappedType[]): string[] {
  const local = mappings.filter(({ type, from }) => !from && /^[A-Z]\w*$/.test(type));
  return [...new Set(local.map(({ type }) => type))].sort();
}
