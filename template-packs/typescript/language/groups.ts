import { type Group, imported, type Operation, type ViewModel } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { Members } from './names.js';
import { type OperationSetting, type OperationView, operationView } from './operations.js';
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

type Shared = (operation: Operation) => Pick<OperationSetting, 'shapes' | 'security'>;

/** The client's own class, and one for each group. */
export function classViews(
  context: Context,
  model: ViewModel,
  shared: Shared,
): { root: ClassView; groups: GroupView[] } {
  const operations = new Map(model.operations.map((operation) => [operation.id, operation]));
  const groups: GroupView[] = [];

  const fill = (
    parent: string | undefined,
    own: Operation[],
    path: string[],
    home: string,
  ): ClassView => {
    const members = new Members();
    const nested = model.groups
      .filter((group) => group.parent === parent)
      .map((group) => ({ group, identifier: members.claim(group.name) }));
    // Plain methods have names from the spec, so they choose before any sibling does.
    const named = own.map((operation) => ({
      operation,
      identifier: members.claim(operation.name),
    }));
    return {
      members: named.map(({ operation, identifier }) =>
        operationView(context, operation, {
          identifier,
          members,
          module: context.layout.operation(operation, home),
          ...shared(operation),
        }),
      ),
      children: nested.map(({ group, identifier }) => {
        const view = describe(group, [...path, identifier]);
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

  const describe = (group: Group, path: string[]): GroupView => {
    const own = group.operations.flatMap((id) => operations.get(id) ?? []);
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
      ...fill(group.id, own, path, module),
    };
    groups.push(view);
    return view;
  };

  const root = fill(
    undefined,
    model.operations.filter(({ group }) => group === undefined),
    [],
    'client',
  );
  return { root, groups };
}
