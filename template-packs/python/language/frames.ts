import { imported, type Operation, SdkpressError, type TypeUse } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { OperationView } from './operations.js';
import { dictionary, quote } from './syntax.js';

/** The options of the `dataframes` add-on, whose methods are members of this pack's classes. */
export interface FrameOptions {
  libraries: string[];
  operations?: string[];
  path?: string;
  paths?: Record<string, unknown>;
}

/** The lists in an operation's response. */
export interface ListsView {
  identifier: string;
  /** The path to the usual one, and the columns of each, as Python. */
  default: string;
  kinds: string;
}

export interface FrameMethodView {
  identifier: string;
  isAsync: boolean;
  doc: string[];
  argsIdentifier: string;
  lists: string;
  /** Its own keywords. There is none for pages where the operation has none. */
  pathKeyword: string;
  pagesKeyword?: string;
  returns: string;
  /** The function that makes the frame. */
  convert: string;
}

const LIBRARIES = new Map([
  ['pandas', { suffix: 'df', alias: 'pd' }],
  ['polars', { suffix: 'pl', alias: 'pl' }],
]);
const USUAL_KEYS = ['', 'data', 'items', 'results', 'records', 'value'];
const MAX_DEPTH = 3;
const FORMAT_KINDS = new Map([
  ['string date-time', 'datetime'],
  ['string date', 'date'],
  ['string byte', 'object'],
  ['string decimal', 'object'],
  ['number decimal', 'object'],
  ['integer uint64', 'uint'],
]);
const KINDS = new Map([
  ['string', 'str'],
  ['integer', 'int'],
  ['number', 'float'],
  ['boolean', 'bool'],
]);

export function checkFrameOptions(options: FrameOptions, operations: Operation[]): void {
  const named = [...(options.operations ?? []), ...Object.keys(options.paths ?? {})];
  const unknown = named.find((id) => !operations.some((own) => own.id === id));
  if (unknown !== undefined) throw invalid(`name "${unknown}", which is no operation's id`);
}

/** Nothing, for an operation that is left out or has no usual list. */
export function listsOf(
  context: Context,
  operation: Operation,
  { operations: chosen, path, paths = {} }: FrameOptions,
): Omit<ListsView, 'identifier'> | undefined {
  const { id, responses, pagination } = operation;
  if (chosen && !chosen.includes(id)) return undefined;
  const content = responses.find((own) => own.success && own.content)?.content;
  const lists = new Map(content?.format === 'json' ? listsIn(context, content.type, []) : []);
  if (pagination) lists.set(pagination.items.join('.'), pagination.itemType);
  const own = Object.hasOwn(paths, id) ? String(paths[id]) : undefined;
  const candidates = own === undefined ? [path, pagination?.items.join('.'), ...USUAL_KEYS] : [own];
  const usual = candidates.find((key) => key !== undefined && lists.has(key));
  if (usual === undefined) {
    if (own === undefined && !chosen) return undefined;
    const found = JSON.stringify([...lists.keys()]);
    throw invalid(`need one of these paths for "${id}": ${found}`);
  }
  const kinds = dictionary(Array.from(lists, ([key, item]) => [key, columnsOf(context, item)]));
  return { default: quote(usual), kinds: kinds ?? '{}' };
}

function listsIn(context: Context, use: TypeUse, path: string[]): [string, TypeUse][] {
  return context.index.leaves(use).flatMap((type): [string, TypeUse][] => {
    if (type.kind === 'array') return [[path.join('.'), type.items]];
    if (type.kind !== 'object' || path.length >= (type.recursive ? 1 : MAX_DEPTH)) return [];
    return type.properties
      .filter(({ name }) => name !== '' && !name.includes('.'))
      .flatMap((own) => listsIn(context, own.type, [...path, own.name]));
  });
}

function columnsOf(context: Context, item: TypeUse): string {
  const leaves = context.index.leaves(item);
  const uses = new Map<string, TypeUse[]>();
  for (const { name, type } of leaves.flatMap((own) => ('properties' in own ? own.properties : [])))
    uses.set(name, [...(uses.get(name) ?? []), type]);
  const columns = Array.from(uses, ([name, own]): [string, string] => [name, kindOf(context, own)]);
  const isRecord = leaves.every(({ kind }) => kind === 'object');
  return (isRecord ? dictionary(columns) : undefined) ?? kindOf(context, [item]);
}

function kindOf({ index }: Context, uses: TypeUse[]): string {
  const kinds = uses
    .flatMap((use) => index.leaves(use))
    .map((type) => {
      if (type.kind === 'literal')
        return KINDS.get(Number.isInteger(type.value) ? 'integer' : typeof type.value);
      if (type.kind === 'enum') return KINDS.get(type.base);
      const format = 'format' in type ? type.format : '';
      return FORMAT_KINDS.get(`${type.kind} ${format}`) ?? KINDS.get(type.kind);
    });
  return quote((new Set(kinds).size === 1 && kinds[0]) || 'object');
}

/** An operation's methods for each library, sync and async. */
export function frameMethods(
  { identifier, lists, args, argsIdentifier, pagination }: OperationView,
  { libraries }: FrameOptions,
  { options }: Context,
  claim: (name: string) => string,
): FrameMethodView[] {
  if (!lists) return [];
  const free = (name: string): string =>
    args.some((own) => own.identifier === name) ? free(`${name}_`) : name;
  return [...LIBRARIES].flatMap(([library, { suffix, alias }]) => {
    if (!libraries.includes(library)) return [];
    const method = {
      identifier: claim(`${identifier.replace(/_$/, '')}_${suffix}`),
      doc: options.docs ? [`The list that \`${identifier}\` returns, as a ${library} frame.`] : [],
      argsIdentifier,
      lists: lists.identifier,
      pathKeyword: free('data_path'),
      pagesKeyword: pagination && free('all_pages'),
      returns: `${imported(alias, library, `type  as ${alias}`)}.DataFrame`,
      convert: imported(`to_${library}`, `.dataframes.with_${library}`),
    };
    return [false, true].map((isAsync) => ({ ...method, isAsync }));
  });
}

function invalid(problem: string): SdkpressError {
  return new SdkpressError({
    code: 'invalid-option',
    message: `The options of "dataframes" ${problem}.`,
    fix: 'Write them like this: paths: { listOrders: result.orders }',
  });
}
