import {
  type ChildGroupPlan,
  type Group,
  type GroupPlan,
  imported,
  NameScope,
  type ViewModel,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import type { FileKind, SourceFile } from './layout.js';
import { escapeKeyword } from './names.js';
import { type OperationView, operationView } from './operations.js';
import { TAKEN_MEMBERS } from './reserved.js';

/** An interface and its implementation: a group's, or the client's own. */
export interface ServiceView {
  /** The interface's name. */
  identifier: string;
  /** The interface, imported. */
  expression: string;
  interfaceFile: SourceFile;
  implName: string;
  implFile: SourceFile;
  /** The groups that are its properties. */
  children: ChildView[];
  /** The operations that are its methods. */
  members: OperationView[];
  doc: string[];
}

export interface ChildView {
  identifier: string;
  /** Its interface and its class, imported. */
  expression: string;
  implementation: string;
  doc: string[];
}

export interface GroupView extends Group, ServiceView {
  /** How a client reaches it, such as `billing.invoices`. */
  accessor: string;
}

export function serviceViews(
  context: Context,
  model: ViewModel,
): { root: ServiceView; groups: GroupView[]; rootMembers: NameScope } {
  const { names, layout, options } = context;
  const groups: GroupView[] = [];
  const rootMembers = new NameScope({ reserved: TAKEN_MEMBERS });

  const service = (
    { children, operations }: GroupPlan,
    path: string[],
    identifier: string,
    implName: string,
    kind: FileKind,
    doc: string[],
  ): ServiceView => {
    const scope = kind === 'client' ? rootMembers : new NameScope({ reserved: TAKEN_MEMBERS });
    const claim = ({ name }: { name: string }): string => scope.claim(names.member(name));
    const nested = children.map((plan) => ({ plan, name: escapeKeyword(claim(plan.group)) }));
    // Plain methods have names from the spec, so they choose before any sibling does.
    const named = operations.map((plan) => ({ plan, name: claim(plan.operation) }));
    const lateSteps: (() => void)[] = [];
    const members = named.map(({ plan, name }) =>
      operationView(context, plan, { name, scope, lateSteps }),
    );
    for (const step of lateSteps) step();
    return {
      identifier,
      expression: imported(identifier, layout.packages.interfaces),
      interfaceFile: layout.place('interfaces', identifier),
      implName,
      implFile: layout.place(kind, implName),
      members,
      children: nested.map(({ plan, name }) => child(plan, [...path, name])),
      doc,
    };
  };

  const child = (plan: ChildGroupPlan, path: string[]): ChildView => {
    const { group } = plan;
    const fill = (pattern: string): string => pattern.replaceAll('{name}', group.uniqueName);
    const wanted = group.className ?? fill(options.interfaceName);
    const identifier = names.claim(wanted, `${wanted}Methods`);
    const implName = names.claim(group.className ? `${identifier}Impl` : fill(options.implName));
    const view = service(
      plan,
      path,
      identifier,
      implName,
      'implementations',
      docOf(context, group),
    );
    groups.push({ ...group, ...view, accessor: path.join('.') });
    const implementation = imported(implName, layout.packages.implementations);
    return {
      identifier: path.at(-1) ?? '',
      expression: view.expression,
      implementation,
      doc: view.doc,
    };
  };

  const wanted = options.interfaceName.replaceAll('{name}', '');
  const doc = docOf(context, { summary: model.api.title, description: model.api.summary });
  const root = service(
    context.plan.root,
    [],
    names.claim(wanted, `Root${wanted}`),
    options.clientName,
    'client',
    doc,
  );
  return { root, groups, rootMembers };
}
