import {
  type ChildGroupPlan,
  type Group,
  type GroupPlan,
  NameScope,
  type OperationPlan,
  snakeCase,
  type ViewModel,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { type Documented, docOf } from './docs.js';
import type { FrameMethodView } from './frames.js';
import { relativeModule } from './imports.js';
import { pathOf } from './layout.js';
import { legal } from './names.js';
import {
  type MethodNames,
  type MethodView,
  type OperationView,
  operationView,
  type Shared,
} from './operations.js';
import { checked } from './symbols.js';

/** The sync or the async class of a group, or of the client. */
export interface ClassView {
  identifier: string;
  isAsync: boolean;
  doc: string[];
  children: ChildView[];
  methods: MethodView[];
  /** Those of the `dataframes` add-on. */
  frameMethods: FrameMethodView[];
}

/** A group as a property of another, or of the client. */
export interface ChildView {
  identifier: string;
  /** The group's class. */
  expression: string;
  /** The module to import that from on first use, unless it is in the same one. */
  from?: string;
  doc: string[];
}

/** What the module of a group, or of the client, holds. */
export interface Holder {
  members: OperationView[];
  classes: ClassView[];
}

export interface GroupView extends Group, Holder {
  /** The name of its sync class. */
  identifier: string;
  /** Its module, as a dotted path from the SDK's root. */
  module: string;
  /** How a client reaches it, such as `billing.invoices`. */
  accessor: string;
  /** With `overrides`: the user's sync subclass, and its module and file. */
  override?: { identifier: string; module: string; path: string };
}

/** The names of the client's ways round the spec. */
export interface Extras {
  request: string;
  raw: string;
}

/** They give way to the client's other members. */
export function extraNames(members: string[]): Extras {
  const scope = new NameScope({ reserved: members, separator: '_' });
  return { request: scope.claim('request', 'request_'), raw: scope.claim('raw', 'raw_') };
}

const CLIENT_MEMBERS = ['aclose', 'close', 'from_app'];

/** The client's own classes, and those of each group. */
export function classViews(
  context: Context,
  model: ViewModel,
  shared: Shared,
): { root: Holder; groups: GroupView[] } {
  const { options, names, layout } = context;
  const flavours = [...(options.sync ? [''] : []), ...(options.async ? ['Async'] : [])];
  const groups: GroupView[] = [];

  const fill = (
    { children, operations }: GroupPlan,
    node: Documented,
    identifier: string,
    module: string,
    path: string[],
  ): Holder => {
    const scope = new NameScope({
      reserved: path.length > 0 ? [] : CLIENT_MEMBERS,
      separator: '_',
    });
    const hidden = new Set<string>();
    const claim = (name: string): string => {
      const given = scope.claim(name, `${name}_`);
      hidden.add(given);
      return given;
    };
    const nested = children.map((child) => {
      const name = claim(names.snake(child.group.name, 'api'));
      return { name, view: describe(child, [...path, name]) };
    });
    // Plain methods have names from the spec, so they choose before any sibling does.
    const named = operations.map((plan) => ({
      plan,
      methods: new Map([['', claim(names.snake(plan.operation.name, 'call'))]]),
    }));
    for (const isLate of [false, true])
      for (const { plan, methods } of named) nameSiblings(plan, methods, isLate, claim);
    const members = named.map(({ plan, methods }) =>
      operationView(context, plan, methods, { hidden, isStatic: true }, shared),
    );
    const framed = members.flatMap(
      (member) => shared.frames?.methods(context, member, claim) ?? [],
    );
    const classes = flavours.map((prefix) => ({
      identifier: prefix + identifier,
      isAsync: prefix !== '',
      doc: docOf(context, node, 4),
      children: nested.map(({ name, view }) => {
        const used = view.override ?? view;
        return {
          identifier: name,
          expression: checked(prefix + used.identifier, used.module),
          from: used.module === module ? undefined : relativeModule(used.module, module),
          doc: docOf(context, view, 8),
        };
      }),
      methods: members.flatMap((own) => (prefix ? own.asyncMethods : own.methods)),
      frameMethods: framed.filter(({ isAsync }) => isAsync === (prefix !== '')),
    }));
    return { members, classes };
  };

  /** The name of a sync class, whose async one is free too. */
  const claimClasses = (wanted: string, ...others: string[]): string => {
    let identifier = shared.globals.claim(wanted, ...others);
    while (shared.globals.has(`Async${identifier}`)) identifier = shared.globals.claim(identifier);
    shared.globals.claim(`Async${identifier}`);
    return identifier;
  };

  const describe = (plan: ChildGroupPlan, path: string[]): GroupView => {
    const { group } = plan;
    const stem = legal(group.uniqueName, 'Group');
    const wanted = group.className ? legal(group.className, 'Group') : `${stem}Api`;
    const identifier = claimClasses(wanted, `${stem}Methods`);
    const module = layout.claimForGroup(group.uniqueName);
    const home = options.overrides ? layout.claimForOverride(group.uniqueName) : undefined;
    const override = home && {
      identifier: claimClasses(`Custom${identifier}`),
      module: home,
      path: pathOf(home),
    };
    const place = { identifier, module, accessor: path.join('.'), override: override || undefined };
    const view = { ...group, ...place, ...fill(plan, group, identifier, module, path) };
    groups.push(view);
    return view;
  };

  const { title: summary, summary: description } = model.api;
  return {
    root: fill(shared.client.root, { summary, description }, options.clientName, '.client', []),
    groups,
  };
}

function nameSiblings(
  { methods }: OperationPlan,
  names: MethodNames,
  late: boolean,
  claim: (name: string) => string,
): void {
  const stem = names.get('')?.replace(/_$/, '');
  for (const { suffix, isLate } of methods) {
    if (suffix && isLate === late) names.set(suffix, claim(`${stem}_${snakeCase(suffix)}`));
  }
}
