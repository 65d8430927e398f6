import { extend, type GroupPlan, NameScope } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { jdk, nameOf, type SourceFile } from './layout.js';
import { type DescriberView, type MethodView, type Route, routeOf } from './methods.js';
import { memberName, uniqueNames } from './names.js';

/** The interface of the client or of one group, blocking or asynchronous, and its class. */
export interface ServiceView extends SourceFile {
  implementation: SourceFile;
  /** The class that describes its operations. */
  operations: string;
  isAsync: boolean;
  doc: string[];
  /** Whether it names a class that is deprecated. */
  usesDeprecated: boolean;
  children: { identifier: string; expression: string; implementation: string; doc: string[] }[];
  methods: (MethodView & { returns: string; isAsync: boolean })[];
  /** For the client: the names of its own two methods, which give way to the spec's. */
  client?: { request: string; raw: string };
}

export interface OperationsView extends SourceFile {
  /** Whether it names a class that is deprecated. */
  usesDeprecated: boolean;
  /** One for each method, but for those with the response. */
  describers: DescriberView[];
}

export class Services {
  /** The client's two come last. */
  readonly interfaces: ServiceView[] = [];
  readonly operations: OperationsView[] = [];
  /** By an operation's id, with the accessors that lead to it. */
  readonly routes = new Map<string, Route & { accessors: string[] }>();
  readonly #context: Context;

  constructor(context: Context, clientDoc: string[]) {
    this.#context = context;
    this.#add(context.plan.root, [], clientDoc);
  }

  #add(
    { group, children, operations }: GroupPlan,
    accessors: string[],
    doc: string[],
  ): ServiceView[] {
    const context = this.#context;
    const { layout, names, types, options } = context;
    const spell = (text: string): string =>
      memberName(text).replace(/^async$/, group ? '$&' : '$&_');
    const wanted = [
      ...children.map((own) => own.group.name),
      ...operations.map((own) => own.operation.name),
    ];
    const members = uniqueNames(wanted, spell);
    const scope = new NameScope({ reserved: members });
    const stem = group
      ? names.claim(group.className ?? `${group.uniqueName}Api`)
      : options.clientName;
    const before = types.deprecatedUses;
    const routes = operations.map((plan, at) => {
      const route = routeOf(context, plan, members[children.length + at] ?? '', scope);
      this.routes.set(plan.operation.id, { ...route, accessors });
      return route;
    });
    const usesDeprecated = types.deprecatedUses > before;
    const described = layout.place('internal', names.claim(`${stem}Operations`));
    const describers = routes.flatMap((route) => route.describers);
    if (describers.length > 0) this.operations.push({ ...described, usesDeprecated, describers });
    const nested = children.map((child, at) =>
      this.#add(child, [...accessors, members[at] ?? ''], docOf(context, child.group)),
    );
    const client = group
      ? undefined
      : { request: scope.claim('request', 'sendRequest'), raw: scope.claim('raw', 'rawResponse') };
    const pair = [false, true].map((isAsync): ServiceView => {
      const identifier = !isAsync ? stem : group ? names.claim(`${stem}Async`) : `${stem}Async`;
      const view = {
        ...layout.place(group ? 'api' : 'client', identifier),
        implementation: layout.place(
          'internal',
          group ? names.claim(`${identifier}Impl`) : `${identifier}Impl`,
        ),
        operations: described.identifier,
        isAsync,
        doc:
          isAsync && options.docs
            ? [`The calls of {@link ${stem}} as futures. Cancelling one stops its request.`]
            : doc,
        usesDeprecated,
        children: nested.flatMap((both, at) =>
          both.slice(+isAsync, +isAsync + 1).map((own) => ({
            identifier: members[at] ?? '',
            expression: nameOf(own),
            implementation: own.implementation.identifier,
            doc: both[0]?.doc ?? [],
          })),
        ),
        methods: routes.flatMap(({ methods }) => methods.map((own) => flavoured(own, isAsync))),
        client,
      };
      this.interfaces.push(view);
      return view;
    });
    return pair;
  }
}

function flavoured(method: MethodView, isAsync: boolean): ServiceView['methods'][number] {
  const { expression, isVoid } = method;
  const returns = isAsync
    ? `${jdk('CompletableFuture')}<${expression}>`
    : isVoid
      ? 'void'
      : expression;
  return extend(method, { returns, isAsync, isVoid: isVoid && !isAsync });
}
