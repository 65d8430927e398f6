import { defineLanguage, imported, SdkpressError } from 'sdkpress/pack';
import {
  expression,
  type OperationView,
  propertyKey,
  requireClient,
  type View as Sdk,
  useType,
} from 'sdkpress/typescript';
import { type AppRoute, appRoutes } from './language/app-routes.js';
import { type InertiaView, inertiaView, type PageOptions } from './language/pages.js';

export interface RouteView {
  /** The operation's name, or the app's for the route, as a key. */
  key: string;
  descriptor: string;
  /** The SDK's types of its arguments and responses. */
  args: string;
  responses: string;
}

export interface View extends Sdk {
  routes: RouteView[];
  /** The path of the default server, which relative URLs start with, as a literal. */
  basePath: string;
  inertia?: InertiaView;
}

/** A bare number would make `OperationName` more than text. */
function keyOf(name: string): string {
  return /^\d/.test(name) ? expression(name) : propertyKey(name);
}

function appRouteView(route: AppRoute, { operations }: Sdk): RouteView | [] {
  const { name } = route;
  if ('operation' in route) {
    const operation = operations.find(({ id }) => id === route.operation);
    return operation ? routeView(operation, name) : [];
  }
  const { method, path, args } = route;
  return {
    key: keyOf(name),
    descriptor: expression({ name, method, path, responses: {} }, 2),
    args,
    responses: 'object',
  };
}

function routeView(operation: OperationView, name: string): RouteView {
  const { descriptor, args, responsesIdentifier, module } = operation;
  return {
    key: keyOf(name),
    descriptor: imported(descriptor.identifier, module),
    args: args ? useType(args.identifier, module) : 'object',
    responses: useType(responsesIdentifier, module),
  };
}

export default defineLanguage<PageOptions, View, Sdk>({
  prepare({ options, base, warn }) {
    requireClient(base, 'routes');
    if (options.pages !== undefined && base.options.casing === 'camel') {
      const message =
        "Inertia gives a page its props with the wire's keys, which casing: camel renames in the SDK's types.";
      throw new SdkpressError({
        code: 'invalid-option',
        message,
        fix: 'Remove routes.pages, or set casing: wire.',
      });
    }
    const url = base.options.baseUrl ?? base.servers[0]?.defaultUrl ?? '';
    const own =
      options.appRoutes === undefined ? [] : appRoutes(options.appRoutes, base, options, warn);
    return {
      ...base,
      routes: [
        ...base.operations
          .filter(({ uniqueName }) => !own.some(({ name }) => name === uniqueName))
          .map((operation) => routeView(operation, operation.uniqueName)),
        ...own.flatMap((route) => appRouteView(route, base)),
      ],
      basePath: expression(url.replace(/^(\w+:)?\/\/[^/]*|[?#].*/g, '').replace(/^\/*/, '/')),
      inertia:
        options.pages === undefined ? undefined : inertiaView(options.pages, base, options, warn),
    };
  },
});
