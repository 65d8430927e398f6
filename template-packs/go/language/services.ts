import {
  type ChildGroupPlan,
  type ClientPlan,
  extend,
  type Group,
  type GroupPlan,
  NameScope,
  type SecurityScheme,
  type ViewModel,
} from 'sdkpress/pack';
import type { ElementView } from './contents.js';
import type { Context } from './context.js';
import {
  type DescriptorView,
  descriptorView,
  securityCode,
  serverCode,
  serverElement,
} from './descriptor.js';
import { docOf } from './docs.js';
import { type ModuleView, moduleView } from './module.js';
import { exported } from './names.js';
import type { FieldView } from './objects.js';
import { type OperationView, operationView } from './operations.js';
import { keyed, quote, stringList } from './syntax.js';

/** go vet expects a method of one of these names to have the standard library's signature. */
const STANDARD_METHODS = `GobDecode GobEncode MarshalJSON MarshalXML ReadByte ReadRune UnmarshalJSON
  UnmarshalXML UnreadByte UnreadRune WriteByte`.split(/\s+/);

/** A struct with methods: a group's, or the client. */
export interface ServiceView {
  identifier: string;
  /** The interface of its methods, if it has any. */
  interfaceName?: string;
  /** The groups that are its fields. */
  children: FieldView[];
  /** The operations that are its methods. */
  members: OperationView[];
  doc: string[];
}

export interface GroupView extends Group, ServiceView {
  /** How a client reaches it, such as `Billing.Invoices`. */
  accessor: string;
  file: string;
}

export interface ClientView extends ServiceView {
  descriptor: DescriptorView;
}

export function serviceViews(
  context: Context,
  model: ViewModel,
): { client: ClientView; groups: GroupView[]; clientMembers: NameScope } {
  const { names, options } = context;
  const groups = new Map<string, GroupView>();
  const clientMembers = new NameScope({ reserved: STANDARD_METHODS });

  const service = (
    plan: GroupPlan,
    path: string[],
    receiver: string,
    stem: string,
    doc: string[],
  ) => {
    const { children, operations } = plan;
    const scope = path.length > 0 ? new NameScope({ reserved: STANDARD_METHODS }) : clientMembers;
    // Names from the spec choose before any sibling does.
    const given = names.members(
      [
        ...children.map(({ group }) => group.name),
        ...operations.map(({ operation }) => operation.name),
      ],
      scope,
    );
    const view: ServiceView = {
      identifier: receiver,
      interfaceName:
        operations.length > 0 ? names.claim(`${stem}API`, `${receiver}API`) : undefined,
      members: operations.map((operation, at) => {
        const identifier = given[children.length + at] ?? '';
        return operationView(context, operation, { identifier, receiver, scope });
      }),
      children: children.map((group, at) => child(group, [...path, given[at] ?? ''])),
      doc,
    };
    return view;
  };

  const child = (plan: ChildGroupPlan, path: string[]): FieldView => {
    const { group } = plan;
    const stem = exported(group.className ?? group.uniqueName);
    const wanted = /^[A-Z]\w*$/.test(group.className ?? '') ? group.className : undefined;
    const name = names.claim(wanted ?? `${stem}Service`, `${stem}Operations`);
    const accessor = path.join('.');
    const lead = `${name} has the operations under ${options.clientName}.${accessor}.`;
    const view = service(plan, path, name, stem, docOf(context, group, { lead }));
    const file = names.file(group.uniqueName, 'service');
    groups.set(group.id, extend(group, { accessor, file, ...view }));
    return { identifier: path.at(-1) ?? '', expression: `*${name}`, doc: [] };
  };

  const { clientName } = options;
  const lead = `${clientName} calls the API. It is safe for concurrent use.`;
  const root = service(context.plan.root, [], clientName, clientName, docOf(context, {}, { lead }));
  return {
    client: extend(root, {
      descriptor: apiDescriptor(context.plan, moduleView(model.api, options)),
    }),
    groups: model.groups.flatMap(({ id }) => groups.get(id) ?? []),
    clientMembers,
  };
}

function apiDescriptor(plan: ClientPlan, { path, version }: ModuleView): DescriptorView {
  const { server, servers, schemes, security } = plan;
  const unlisted = securityCode(plan.unlistedSecurity());
  const keys = plan.clientParameters.map(({ key }) => key);
  const name = path.replace(/\/v\d+$/, '').replace(/.*\//, '');
  const settings = plan.settings({ name, version, language: 'Go' });
  const { idempotencyHeader, baseUrlVariable } = settings;
  const entries = {
    server: server && serverCode(server),
    security: security.length > 0 && securityCode(security),
    userAgent: quote(settings.userAgent),
    idempotencyHeader: idempotencyHeader && quote(idempotencyHeader),
    errorMessages: settings.errorMessages && 'true',
    brackets: settings.brackets && 'true',
    baseURLVariable: baseUrlVariable && quote(baseUrlVariable),
    parameters: keys.length > 0 && `[]string${stringList(keys)}`,
    unlistedSecurity: unlisted !== securityCode(security) && unlisted,
  };
  const elements = schemes.map((scheme) =>
    schemeElement(
      scheme,
      settings.authVariables.find((each) => each.scheme === scheme.name)?.variable,
    ),
  );
  return descriptorView('thisAPI', 'apiSpec', entries, [
    { key: 'schemes', expression: 'authScheme', elements },
    {
      key: 'servers',
      expression: 'serverSpec',
      elements: servers.map((own) => serverElement(own, own.name)),
    },
  ]);
}

function schemeElement(scheme: SecurityScheme, variable?: string): ElementView {
  const { kind } = scheme;
  return keyed({
    name: quote(scheme.name),
    in: kind === 'apiKey' && quote(scheme.in),
    parameter: kind === 'apiKey' && quote(scheme.parameter),
    prefix: kind === 'http' ? quote(scheme.scheme) : kind === 'basic' && '"Basic"',
    tokenURL: kind === 'oauth2' && scheme.tokenUrl && quote(scheme.tokenUrl),
    refreshURL: kind === 'oauth2' && scheme.refreshUrl && quote(scheme.refreshUrl),
    variable: variable && quote(variable),
  });
}
