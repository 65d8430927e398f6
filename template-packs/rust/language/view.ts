import {
  ClientPlan,
  type PrepareInput,
  pascalCase,
  type ReferenceView,
  TypeIndex,
  TypeMappings,
  withWebhookEvent,
} from 'sdkpress/pack';
import type { Context, Options } from './context.js';
import { type CrateView, checkOptions, crateView } from './crate.js';
import { apiDescriptor, type DescriptorView } from './descriptor.js';
import { docOf } from './docs.js';
import { Examples, type ReadmeView } from './examples.js';
import { BUILT_IN, Expressions, mappedPath } from './expressions.js';
import { Features, WEBHOOKS } from './features.js';
import { type ClientView, type GroupView, serviceViews } from './groups.js';
import { inlineText } from './inline-docs.js';
import { type ModelFile, modelFiles } from './model-files.js';
import { Names } from './names.js';
import type { OperationView } from './operations.js';
import { recursionLimit } from './sizes.js';
import { type TypeView, typeViews } from './types.js';

/** `verify_webhook`. */
export interface VerifierView {
  /** The variant of the runtime's `Scheme`. */
  scheme: string;
  /** Whether deliveries have a time stamp. */
  hasTime: boolean;
  /** The type of an event. */
  expression: string;
  /** The cargo feature that turns it on, in a package. */
  features: string[];
}

/** What the Rust pack adds to the view-model. */
export interface View extends ReferenceView {
  /** The comment of the SDK's root. */
  doc: string[];
  /** The crate, or for a module what its crate needs. */
  crate: CrateView;
  /** A package's cargo features, but for those of TLS. */
  features: string[];
  /** What rustc may need to follow the models, if that is more than its default. */
  recursionLimit?: number;
  types: TypeView[];
  modelFiles: ModelFile[];
  /** The user's types from `typeMappings`, which serde encodes. */
  mappedTypes: string[];
  operations: OperationView[];
  groups: GroupView[];
  client: ClientView;
  descriptor: DescriptorView;
  /** Present with the option `webhooks`. */
  verifier?: VerifierView;
  readme: ReadmeView;
}

export function prepareView(input: PrepareInput<Options>): View {
  const { options, warn } = input;
  checkOptions(options);
  const model = withWebhookEvent(input.model, options);
  const index = new TypeIndex(model.types);
  const mappings = new TypeMappings(options.typeMappings, model, warn);
  const sources = { index, mappings, names: new Names(model.types, warn) };
  const plan = new ClientPlan({ model, index, options, warn });
  const context: Context = {
    options,
    index,
    plan,
    names: sources.names,
    inModels: new Expressions(sources, true),
    types: new Expressions(sources, false),
    warn,
  };

  const features = new Features(context, model);
  const types = typeViews(context, model.types);
  const { client, groups } = serviceViews(context, features);
  const members = [client, ...groups].flatMap((service) => service.members);
  const byId = new Map(members.map((operation) => [operation.id, operation]));
  const operations = model.operations.flatMap(({ id }) => byId.get(id) ?? []);
  const crate = crateView(model.api, options);
  const mapped = [...mappings.formats.values(), ...mappings.schemas.values()].map(mappedPath);
  const examples = new Examples(context, { types, operations, groups });
  const readme = examples.readme();
  return {
    doc: docOf(context, model.api, { lead: `${inlineText(crate.description)}.` }),
    crate,
    features: features.names,
    recursionLimit: recursionLimit(model.types),
    types,
    modelFiles: modelFiles(context, types, features),
    mappedTypes: [...new Set(mapped)].filter((path) => !BUILT_IN.includes(path)).sort(),
    operations,
    groups,
    client,
    descriptor: apiDescriptor(plan, plan.settings({ ...crate, language: 'Rust' })),
    verifier: plan.webhooks && {
      scheme: pascalCase(plan.webhooks.scheme),
      hasTime: plan.webhooks.scheme !== 'github',
      expression: context.types.bare(plan.webhooks.event),
      features: options.package ? [WEBHOOKS] : [],
    },
    readme,
    ...examples.reference(readme),
  };
}
