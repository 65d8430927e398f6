import { NameScope, pascalCase } from 'sdkpress/pack';
import { methodsOf, requireClient } from './addons.js';
import type { MethodView } from './methods.js';
import { identifier, useType } from './names.js';
import type { OperationView } from './operations.js';
import { quote } from './syntax.js';
import type { View } from './view.js';

/** A method as the hook libraries have it. */
export interface HookView {
  kind: 'query' | 'mutation' | 'infinite' | 'subscription';
  /** The hook's name, and those of the functions that give its key and its options. */
  identifier: string;
  keyIdentifier: string;
  optionsIdentifier: string;
  /** The first parts of its key, as literals. */
  key: string;
  accessor: string;
  argsExpression: string;
  argsRequired: boolean;
  /** With `arguments: flat`: how each argument of the method is read from the hook's, such as `.petId`. */
  passes?: string[];
  /** The type of its result, or of one item. */
  value: string;
  responsesExpression: string;
  doc: string[];
  /** The add-on's modules that it imports from. */
  modules: { support: string; subscription: string };
}

/** What the templates of a React hook library see. */
export interface HooksView extends View {
  hooks: HookView[];
  /** The add-on's folder, and the module there that needs no React. */
  folder: string;
  support: string;
}

export function hooksView(view: View, folder: string): HooksView {
  requireClient(view, folder);
  const support = `${folder}/support`;
  return { ...view, folder, support, hooks: hookViews(view, folder) };
}

function hookViews(view: View, folder: string): HookView[] {
  const modules = { support: `${folder}/support`, subscription: `${folder}/subscription` };
  const names = new NameScope({
    reserved: [
      'useApi',
      'useQuery',
      'useMutation',
      'useInfiniteQuery',
      'useSubscription',
      'useSWR',
      'useSWRInfinite',
      'useSWRMutation',
      'queryOptions',
      'infiniteQueryOptions',
      'toKey',
    ],
  });
  const methods = methodsOf(view).filter(({ method }) => method.kind !== 'alternative');
  return methods.map(({ operation, method, accessor }): HookView => {
    const kind = kindOf(operation, method);
    const suffix = { query: '', mutation: '', infinite: 'Infinite', subscription: 'Subscription' }[
      kind
    ];
    const stem = operation.uniqueName + suffix;
    const { value } = method;
    const { argsExpression, argsRequired, passes } = hookArguments(operation, method);
    const streamsAlone = kind === 'subscription' && method.kind === 'call';
    return {
      kind,
      identifier: names.claim(`use${pascalCase(stem)}`),
      keyIdentifier: names.claim(identifier(`${stem}Key`)),
      optionsIdentifier: names.claim(identifier(`${stem}Options`)),
      key: [operation.uniqueName, ...(kind === 'infinite' ? ['infinite'] : [])]
        .map(quote)
        .join(', '),
      accessor,
      argsExpression,
      argsRequired,
      passes,
      value: streamsAlone ? `${useType('ItemOf', modules.support)}<${value}>` : value,
      responsesExpression: useType(operation.responsesIdentifier, operation.module),
      doc: operation.methods[0]?.doc ?? [],
      modules,
    };
  });
}

/** A hook takes one object, since that is its key. Flat, it has the path values too. */
function hookArguments(
  { flat, module }: OperationView,
  method: MethodView,
): Pick<HookView, 'argsExpression' | 'argsRequired' | 'passes'> {
  if (!flat) return { argsExpression: method.argsExpression, argsRequired: method.argsRequired };
  const { positional, params } = flat;
  const path = positional.map(({ key, expression }) => `${key}: ${expression}`).join('; ');
  const parts = [
    ...(path ? [`{ ${path} }`] : []),
    ...(params ? [useType(params.identifier, module)] : []),
  ];
  return {
    argsExpression: parts.join(' & ') || method.argsExpression,
    argsRequired: path !== '' || (params?.required ?? false),
    passes: [
      ...positional.map(({ key }) => (key.startsWith("'") ? `[${key}]` : `.${key}`)),
      ...(params ? [''] : []),
    ],
  };
}

function kindOf({ isCacheable, stream }: OperationView, { kind }: MethodView): HookView['kind'] {
  if (kind === 'paginate') return 'infinite';
  if (kind === 'stream' || (stream && !stream.sibling)) return 'subscription';
  return isCacheable ? 'query' : 'mutation';
}
