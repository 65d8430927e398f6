import { NameScope } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { FrameMethodView } from './frames.js';
import type { MethodView, OperationView } from './operations.js';
import { checked } from './symbols.js';

/** A module-level function, which calls a method of the given or the default client. */
export interface FunctionView extends MethodView {
  clientClass: string;
  /** The way from a client to the method, such as `pets.get_pet`. */
  method: string;
  /** The name of the variable that holds the client. */
  local: string;
  /** For one of the `dataframes` add-on's: its own keywords. */
  frame?: Pick<FrameMethodView, 'pathKeyword' | 'pagesKeyword'>;
}

export interface Located {
  view: OperationView;
  accessor: string;
  module: string;
  frames?: FrameMethodView[];
}

const RESERVED = `annotations bool builtins bytes client dict dt float functions groups int list
  models runtime set_default_client statuses str tuple deprecated`.split(/\s+/);

function localOf({ positional }: MethodView): string {
  return positional.some(({ identifier }) => identifier === 'api') ? '_api' : 'api';
}

export function functionViews({ names, options }: Context, operations: Located[]): FunctionView[] {
  const scope = new NameScope({ reserved: RESERVED, separator: '_' });
  const claim = (name: string): string => scope.claim(name, `${name}_`);
  const stems = operations.map(({ view }) => claim(names.snake(view.uniqueName, 'call')));
  const views = operations.flatMap(({ view, accessor, module }, at) =>
    [...view.methods, ...view.asyncMethods].flatMap((method): FunctionView | [] => {
      if (method.kind === 'respond') return [];
      const [stem = '', isAsync] = [stems[at], view.asyncMethods.includes(method)];
      const derived = (isAsync ? 'a' : '') + stem.replace(/_$/, '') + method.suffix;
      const isPlain = !isAsync && !method.suffix;
      return {
        ...method,
        identifier: isPlain ? stem : method.isLate ? derived : claim(derived),
        clientClass: (isAsync ? 'Async' : '') + options.clientName,
        method: accessor ? `${accessor}.${method.identifier}` : method.identifier,
        local: localOf(method),
        argsIdentifier: checked(method.argsIdentifier, module),
      };
    }),
  );
  for (const view of views) if (view.isLate) view.identifier = claim(view.identifier);
  const framed = operations.flatMap(({ view, accessor, module, frames = [] }, at) =>
    frames.flatMap((frame): FunctionView | [] => {
      const { isAsync, suffix, doc, returns, identifier, pathKeyword, pagesKeyword } = frame;
      const [plain] = isAsync ? view.asyncMethods : view.methods;
      if (!plain) return [];
      return {
        ...plain,
        identifier: claim(`${isAsync ? 'a' : ''}${stems[at]?.replace(/_$/, '')}_${suffix}`),
        clientClass: (isAsync ? 'Async' : '') + options.clientName,
        method: accessor ? `${accessor}.${identifier}` : identifier,
        local: localOf(plain),
        argsIdentifier: checked(frame.argsIdentifier, module),
        doc,
        returns,
        awaits: isAsync,
        frame: { pathKeyword, pagesKeyword },
      };
    }),
  );
  return [...views, ...framed];
}
