import {
  type Finding,
  groupBy,
  imported,
  NameScope,
  type Operation,
  type ViewModel,
} from 'sdkpress/pack';
import { type Context, docstringOf, legalName, ModuleNames } from 'sdkpress/python';
import { type RouteView, routeView } from './routes.js';

/** A group's operations: one module each in `protocols`, `routers` and `handlers`. */
export interface RouterView {
  module: string;
  /** The names of its `Protocol` and of the user's class, which import themselves. */
  protocol: string;
  handlers: string;
  /** Its `Router`, likewise. */
  router: string;
  doc: string[];
  routes: RouteView[];
}

/** What a class of handlers uses beside its methods. */
const MEMBERS = ['override', 'request'];

export function routerViews(context: Context, { groups, operations }: ViewModel): RouterView[] {
  const byGroup = groupBy(operations, ({ group }) => group ?? '');
  const modules = new ModuleNames();
  return [{ id: '', uniqueName: 'Root' }, ...groups].flatMap((group) => {
    const own = byGroup.get(group.id);
    if (!own) return [];
    const [module, stem] = [modules.claim(group.uniqueName), legalName(group.uniqueName, 'Api')];
    const names = new NameScope({ reserved: MEMBERS, separator: '_' });
    const named = own.map((operation) => {
      const wanted = context.names.snake(operation.name, 'call');
      return { operation, identifier: names.claim(wanted, `${wanted}_`) };
    });
    const scope = { isStatic: true, hidden: new Set(named.map(({ identifier }) => identifier)) };
    return {
      module,
      protocol: imported(`${stem}Protocol`, `.protocols.${module}`),
      handlers: imported(`${stem}Handlers`, `.handlers.${module}`),
      router: imported(`${module}_router`, `.routers.${module}`),
      doc: 'pointer' in group ? docstringOf(context, group, 4) : [],
      routes: named.map(({ operation, identifier }) =>
        routeView(context, operation, identifier, scope),
      ),
    };
  });
}

/** A fragment is never sent, and the name of a path parameter is not either. */
export function sharedRoutes(operations: Operation[]): Finding[] {
  const routeOf = ({ method, path, fixedQuery = '' }: Operation): string =>
    `${method} ${path.replace(/\{[^{}]*\}/g, '{}')}?${fixedQuery.split('&').sort().join('&')}`;
  return [...groupBy(operations, routeOf).values()]
    .filter((same) => same.length > 1)
    .map((same) => ({
      code: 'ambiguous-route',
      message: `A server cannot tell the requests of ${same.map(({ id }) => `"${id}"`).join(' and ')} apart, so one handler gets them all.`,
      fix: 'Give each its own path, method or literal query, or leave all but one out.',
      pointer: same[1]?.pointer,
    }));
}
