import {
  findEnvelopes,
  type PrepareInput,
  SdkpressError,
  SecurityTable,
  TypeIndex,
  TypeMappings,
  type ViewModel,
} from 'sdkpress/pack';
import { type ClientView, clientView } from './client.js';
import type { Context, Options } from './context.js';
import { convertsValues, isWrittenInPlace } from './expressions.js';
import { classViews, type GroupView } from './groups.js';
import { MAPPING_KEYS, Mappings } from './mappings.js';
import { Names } from './names.js';
import type { OperationView } from './operations.js';
import { type PackageView, packageView } from './package.js';
import { type ReadmeView, readmeView } from './readme.js';
import { Shapes, type ShapeView } from './shapes.js';
import { type TypeView, typeView } from './types.js';
import { type WebhookView, webhookView } from './webhooks.js';

/** What the TypeScript pack's templates see. */
export interface View extends ViewModel {
  options: Options;
  /** The types to declare. A small unnamed union is written where it is used instead. */
  types: TypeView[];
  operations: OperationView[];
  groups: GroupView[];
  webhooks: WebhookView[];
  client: ClientView;
  shapes: ShapeView[];
  /** Whether any value differs from its JSON: a date, a bigint or a mapped type. */
  converts: boolean;
  package: PackageView;
  /** Present with `package: true`, and for the wizard's first call, whose model has `output`. */
  readme?: ReadmeView;
}

export function prepareView({ model, options, warn }: PrepareInput<Options>): View {
  if (!/^[A-Z][\w$]*$/.test(options.clientName)) {
    throw new SdkpressError({
      code: 'invalid-option',
      message: `The option "clientName" must be a class name, not "${options.clientName}".`,
      fix: 'Use a name such as PetstoreClient.',
    });
  }
  const names = new Names(model.types, options.clientName, warn);
  const index = new TypeIndex(model.types);
  const mapped = new TypeMappings(options.typeMappings, model, warn, MAPPING_KEYS);
  const envelopes = findEnvelopes(options.unwrap, model.operations, index, warn);
  const context: Context = {
    options,
    names,
    index,
    mappings: new Mappings(mapped, names),
    envelopes,
  };
  const declared = model.types.filter((type) => !isWrittenInPlace(context, type));
  const shapes = new Shapes(context, model);
  const security = new SecurityTable(model);

  const { root, groups } = classViews(context, model, (operation) => ({
    shapes,
    security: security.exception(operation),
  }));
  const methods = new Map(
    [{ ...root, accessor: '' }, ...groups].flatMap(({ members, accessor }) =>
      members.map((view) => [view.id, { view, accessor }] as const),
    ),
  );
  const webhooks = model.webhooks.map((webhook) => webhookView(context, shapes, webhook));
  return {
    ...model,
    options,
    types: declared.map((type) => typeView(context, type)),
    operations: model.operations.flatMap(({ id }) => methods.get(id)?.view ?? []),
    groups,
    webhooks,
    client: clientView(context, model, root, security),
    shapes: shapes.declarations(),
    converts: convertsValues(context),
    package: packageView(model.api, options),
    readme:
      options.package || 'output' in model
        ? readmeView(context, model, (id) => methods.get(id))
        : undefined,
  };
}
