import { defineLanguage, imported } from 'sdkpress/pack';
import {
  expression,
  type OperationView,
  propertyKey,
  requireClient,
  type View as Sdk,
  useType,
} from 'sdkpress/typescript';
import { type InertiaView, inertiaView, type PageOptions } from './language/pages.js';

export interface RouteView {
  /** The operation's name, as a key. */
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

function routeView(operation: OperationView): RouteView {
  const { uniqueName, descriptor, args, responsesIdentifier, module } = operation;
  return {
    // A bare number would make `OperationName` more than text.
    key: /^\d/.test(uniqueName) ? expression(uniqueName) : propertyKey(uniqueName),
    descriptor: imported(descriptor.identifier, module),
    args: args ? useType(args.identifier, module) : 'object',
    responses: useType(responsesIdentifier, module),
  };
}

export default defineLanguage<PageOptions, View, Sdk>({
  prepare({ options, base, warn }) {
    requireClient(base, 'routes');
    const url = base.options.baseUrl ?? base.servers[0]?.defaultUrl ?? '';
    return {
      ...base,
      routes: base.operations.map(routeView),
      basePath: expression(url.replace(/^(\w+:)?\/\/[^/]*|[?#].*/g, '').replace(/^\/*/, '/')),
      inertia:
        options.pages === undefined ? undefined : inertiaView(options.pages, base, options, warn),
    };
  },
});
