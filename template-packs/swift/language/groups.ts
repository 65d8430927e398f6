import { extend, type Group, type GroupPlan, NameScope, type ViewModel } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { type MethodView, type OperationView, operationView } from './methods.js';
import type { ChoiceView } from './results.js';
import { ticked } from './syntax.js';

/** A protocol, and the type that implements it. */
export interface Holder {
  protocolName: string;
  implementation: string;
  doc: string[];
  methods: MethodView[];
  choices: ChoiceView[];
  children: {
    declared: string;
    identifier: string;
    protocolName: string;
    implementation: string;
    doc: string[];
  }[];
  /** For the `core` partial, from the template whose initializer has a `server`. */
  takesServer?: boolean;
  /** The same for `parameters`. */
  takesParameters?: boolean;
}

export interface GroupView extends Group, Holder {
  /** The way from the client to the group, such as `billing.invoices`. */
  accessor: string;
}

export interface Holders {
  /** The client itself. */
  root: Holder;
  groups: GroupView[];
  operations: OperationView[];
}

export function holderViews(context: Context, model: ViewModel): Holders {
  const { names, options } = context;
  const views = new Map<string, OperationView>();
  const groups = new Map<string, GroupView>();

  const typeNames = ({ uniqueName, className, pointer }: Group): [string, string] => {
    const name = (key: 'protocolName' | 'implName', given?: string): string =>
      names.besideTypes(
        given ?? options[key].replaceAll('{name}', uniqueName),
        pointer,
        `Set the option "${key}" to another pattern.`,
      );
    return [name('protocolName'), name('implName', className)];
  };

  const holder = (
    [protocolName, implementation]: [string, string],
    { group, children: inner, operations: plans }: GroupPlan,
    path = '',
  ): Holder => {
    const keys = [
      ...plans.map(({ operation }) => operation.name),
      ...inner.map((child) => child.group.name),
    ];
    const members = names.distinct(keys, 'member');
    const scope = new NameScope({ reserved: members });
    const drafts = plans.map((plan, at) => operationView(context, plan, members[at] ?? '', scope));
    for (const { addLate } of drafts) addLate();
    const operations = drafts.map(({ view }) => view);
    for (const view of operations) views.set(view.id, view);
    const children = inner.map((plan, at) => {
      const child = plan.group;
      const identifier = members[plans.length + at] ?? '';
      const accessor = path + identifier;
      const view = holder(typeNames(child), plan, `${accessor}.`);
      groups.set(child.id, extend(child, extend(view, { accessor })));
      const doc = docOf(context, child, 4);
      return {
        identifier,
        declared: ticked(identifier),
        protocolName: view.protocolName,
        implementation: view.implementation,
        doc,
      };
    });
    return {
      protocolName,
      implementation,
      doc: docOf(context, group ?? { summary: model.api.title, description: model.api.summary }, 0),
      methods: operations.flatMap(({ methods }) => methods),
      choices: operations.flatMap(({ choice }) => choice ?? []),
      children,
    };
  };

  const root = holder([`${options.clientName}Protocol`, options.clientName], context.plan.root);
  return {
    root,
    groups: model.groups.flatMap(({ id }) => groups.get(id) ?? []),
    operations: model.operations.flatMap(({ id }) => views.get(id) ?? []),
  };
}
