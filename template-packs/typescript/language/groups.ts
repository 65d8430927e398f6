import { type ChildGroupPlan, type Group, type GroupPlan, imported } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { Members } from './names.js';
import { type OperationView, operationView } from './operations.js';
import type { Shapes } from './shapes.js';
import type { Declared } from './types.js';

/** What a group's class, or the client's, holds. */
export interface ClassView {
  /** The groups that are its properties. */
  children: ChildView[];
  /** The operations that are its methods. */
  members: OperationView[];
}

export interface ChildView {
  /** The property's name. */
  identifier: string;
  /** The group's class. */
  expression: string;
  doc: string[];
}

export interface GroupView extends Group, Declared, ClassView {
  /** Its file, without the extension. */
  module: string;
  /** With `overrides: true`, the file of the user's subclass. */
  overrideModule: string;
  /** How a client reaches it, such as `billing.invoices`. */
  accessor: string;
}

/** The client's own class, and one for each group. */
export function classViews(
  context: Context,
  shapes: Shapes,
): { root: ClassView; groups: GroupView[]; rootMembers: Members } {
  const rootMembers = new Members();
  const groups: GroupView[] = [];

  const fill = ({ children, operations }: GroupPlan, path: string[], home: string): ClassView => {
    const members = path.length === 0 ? rootMembers : new Members();
    const nested = children.map((child) => ({
      child,
      identifier: members.claim(child.group.name),
    }));
    // Plain methods have names from the spec, so they choose before any sibling does.
    const named = operations.map((plan) => ({
      plan,
      identifier: members.claim(plan.operation.name),
    }));
    return {
      members: named.map(({ plan, identifier }) => {
        const module = context.layout.operation(plan.operation, home);
        return operationView(context, plan, { identifier, members, module, shapes });
      }),
      children: nested.map(({ child, identifier }) => {
        const view = describe(child, [...path, identifier]);
        return {
          identifier,
          expression: imported(
            view.identifier,
            context.options.overrides ? view.overrideModule : view.module,
          ),
          doc: view.doc,
        };
      }),
    };
  };

  const describe = (plan: ChildGroupPlan, path: string[]): GroupView => {
    const { group } = plan;
    const stem = context.names.file('groups', group.uniqueName);
    const module = context.layout.group(stem);
    const view = {
      ...group,
      identifier: context.names.claim(
        group.className ?? `${group.uniqueName}Api`,
        `${group.uniqueName}Methods`,
      ),
      module,
      overrideModule: `overrides/${stem}`,
      accessor: path.join('.'),
      doc: docOf(context, group),
      ...fill(plan, path, module),
    };
    groups.push(view);
    return view;
  };

  return { root: fill(context.plan.root, [], 'client'), groups, rootMembers };
}
