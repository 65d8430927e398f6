import { imported } from 'sdkpress/pack';
import type { Context, FrameProvider, View } from 'sdkpress/python';
import { librariesOf, type Options } from './options.js';

const LIBRARIES = new Map([
  ['pandas', { suffix: 'df', alias: 'pd' }],
  ['polars', { suffix: 'pl', alias: 'pl' }],
]);

/** An operation's methods for each library, sync and async. */
export function frameMethods(
  {
    id,
    identifier,
    lists,
    args,
    positional,
    argsIdentifier,
    pagination,
  }: View['operations'][number],
  own: Options,
  { options }: Context,
  claim: (name: string) => string,
): ReturnType<FrameProvider['methods']> {
  if (!lists) return [];
  const free = (name: string): string =>
    [...positional, ...args].some((arg) => arg.identifier === name) ? free(`${name}_`) : name;
  return [...LIBRARIES].flatMap(([library, { suffix, alias }]) => {
    if (!librariesOf(own, id).includes(library)) return [];
    const method = {
      identifier: claim(`${identifier.replace(/_$/, '')}_${suffix}`),
      operation: id,
      suffix,
      doc: options.docs ? [`The list that \`${identifier}\` returns, as a ${library} frame.`] : [],
      argsIdentifier,
      positional,
      lists: lists.identifier,
      pathKeyword: free('data_path'),
      pagesKeyword: pagination && free('all_pages'),
      returns: `${imported(alias, library, `type  as ${alias}`)}.DataFrame`,
      convert: imported(
        library === 'pandas' && own.jsonColumns ? 'to_storable_pandas' : `to_${library}`,
        `.dataframes.with_${library}`,
      ),
    };
    return [false, true].map((isAsync) => ({ ...method, isAsync }));
  });
}
