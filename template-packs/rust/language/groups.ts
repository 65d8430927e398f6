import {
  type ChildGroupPlan,
  extend,
  type Group,
  type GroupPlan,
  NameScope,
  sortedBy,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import type { Features } from './features.js';
import {
  claimAll,
  moduleName,
  raw,
  snake,
  snakeScope,
  USED_BY_GROUPS,
  upperCamel,
} from './names.js';
import { type OperationView, operationView } from './operations.js';

/** A method of one of these names would hide a trait's, or pass for it. */
const TAKEN = ['clone', 'cmp', 'into', 'new'];

/** A method that gives a group. */
export interface AccessorView {
  identifier: string;
  /** The group's type. */
  expression: string;
  /** The cargo feature that it needs beyond what its owner does. */
  features: string[];
  doc: string[];
}

/** A struct with methods: a group's, or the client. */
export interface ServiceView {
  identifier: string;
  children: AccessorView[];
  /** The operations that are its methods. */
  members: OperationView[];
}

export interface GroupView extends Group, ServiceView {
  /** How a client reaches it, such as `billing().invoices()`. */
  accessor: string;
  /** Its module in `operations`. */
  module: string;
  /** The cargo feature that turns it on, in a package. */
  features: string[];
  doc: string[];
}

export interface ClientView extends ServiceView {
  /** The name of its method for a route that the spec lacks. */
  request: string;
}

export function serviceViews(
  context: Context,
  features: Features,
): { client: ClientView; groups: GroupView[] } {
  const groups: GroupView[] = [];
  const modules = snakeScope(['operations', 'top_level']);

  const service = (
    plan: GroupPlan,
    identifier: string,
    members: NameScope,
    parent?: GroupView,
  ): ServiceView => {
    const { children, operations } = plan;
    const texts = [
      ...children.map(({ group }) => group.name),
      ...operations.map(({ operation }) => operation.name),
    ];
    const spell = (text: string) => snake(text).replace(/^value_(?=\d)/, 'call_');
    const names = claimAll(texts, members, (text) =>
      members.has(spell(text)) ? `${spell(text)}_` : spell(text),
    );
    const items = new NameScope({ reserved: [identifier] });
    return {
      identifier,
      members: operations.map((own, at) =>
        operationView(context, own, { name: names[children.length + at] ?? '', members, items }),
      ),
      children: children.map((own, at) => child(own, raw(names[at] ?? ''), parent)),
    };
  };

  const child = (plan: ChildGroupPlan, name: string, parent?: GroupView): AccessorView => {
    const { group } = plan;
    const { className = '' } = group;
    const isUsable = /^[A-Z][A-Za-z\d]*$/.test(className) && !USED_BY_GROUPS.has(className);
    const identifier = isUsable
      ? className
      : `${upperCamel(className || group.uniqueName, 'Group')}Api`;
    const accessor = `${parent ? `${parent.accessor}.` : ''}${name}()`;
    const feature = features.ofGroup(group.id);
    const own = feature ? [feature] : [];
    const lead = `The operations under \`${accessor}\`.`;
    const view: GroupView = extend(group, {
      identifier,
      accessor,
      module: moduleName(group.uniqueName, modules),
      features: parent?.features ?? own,
      children: [],
      members: [],
      doc: docOf(context, group, { lead }),
    });
    groups.push(view);
    Object.assign(view, service(plan, identifier, snakeScope(TAKEN), view));
    const expression = `${parent ? 'super' : 'super::operations'}::${view.module}::${identifier}`;
    return { identifier: name, expression, features: own, doc: [lead] };
  };

  const members = snakeScope([...TAKEN, 'builder']);
  const root = service(context.plan.root, context.options.clientName, members);
  return {
    client: { ...root, request: members.claim('request', 'request_unlisted') },
    groups: sortedBy(groups, ({ module }) => module),
  };
}
