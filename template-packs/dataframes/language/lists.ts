import type { Operation, TypeUse } from 'sdkpress/pack';
import { type Context, dictionary, type FrameProvider, quote } from 'sdkpress/python';
import { columnsOf } from './kinds.js';
import { invalidOptions, type Options } from './options.js';

const USUAL_KEYS = ['', 'data', 'items', 'results', 'records', 'value'];
const MAX_DEPTH = 3;

/** The lists in an operation's response. Nothing if it is left out or has no default list. */
export function listsOf(
  context: Context,
  operation: Operation,
  { operations: chosen, path, paths = {} }: Options,
): ReturnType<FrameProvider['lists']> {
  const { id, responses, pagination } = operation;
  if (chosen && !chosen.includes(id)) return undefined;
  const content = responses.find((response) => response.success && response.content)?.content;
  const lists = new Map(content?.format === 'json' ? listsIn(context, content.type, []) : []);
  if (pagination) lists.set(pagination.items.join('.'), pagination.itemType);
  const configured = Object.hasOwn(paths, id) ? String(paths[id]) : undefined;
  const candidates =
    configured === undefined ? [path, pagination?.items.join('.'), ...USUAL_KEYS] : [configured];
  const usual = candidates.find((key) => key !== undefined && lists.has(key));
  if (usual === undefined) {
    if (configured === undefined && !chosen) return undefined;
    const found = JSON.stringify([...lists.keys()]);
    throw invalidOptions(`need one of these paths for "${id}": ${found}`);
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
      .flatMap((property) => listsIn(context, property.type, [...path, property.name]));
  });
}
