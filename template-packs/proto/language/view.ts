import {
  NameScope,
  type Operation,
  type PrepareInput,
  pascalCase,
  SdkpressError,
  sortedBy,
  TypeIndex,
  TypeMappings,
  type ViewModel,
} from 'sdkpress/pack';
import type { Context, Options } from './context.js';
import { type Definition, definitionOf, wrapperView } from './definitions.js';
import { FieldTypes } from './field-types.js';
import { LOCK_FILE, Numbers } from './numbers.js';
import { ServiceBuilder, type ServiceView } from './services.js';
import { fieldName, typeName } from './syntax.js';

/** What the proto pack's templates see. */
export interface View extends ViewModel {
  options: Options;
  /** The proto package. */
  namespace: string;
  files: FileView[];
  /** The lock file's text. */
  lock: string;
}

export interface FileView {
  path: string;
  services: ServiceView[];
  definitions: Definition[];
}

export function prepareView({ model, options, locks, warn }: PrepareInput<Options>): View {
  const namespace = namespaceOf(model, options);
  const folder = namespace.replaceAll('.', '/');
  const isBundled = options.layout === 'bundled';
  const context: Context = {
    options,
    index: new TypeIndex(model.types),
    numbers: new Numbers(locks[LOCK_FILE]),
    namespace,
    typesFile: `${folder}/${isBundled ? 'api' : 'types'}.proto`,
    scope: new NameScope(),
    widened: (pointer, message) => warn({ code: 'proto-widened', message, pointer }),
  };
  const types = new FieldTypes(
    context,
    model.types,
    new TypeMappings(options.typeMappings, model, warn),
  );
  const definitions = model.types
    .filter((type) => types.isDeclared(type))
    .map((type) => definitionOf(context, types, type));
  const services = options.client ? servicesOf(context, types, model) : [];
  const wrappers = sortedBy(types.wrappers.values(), (own) => own.identifier);
  definitions.push(...wrappers.map((wrapper) => wrapperView(context, wrapper)));

  const stems = new NameScope({ reserved: ['types'], separator: '_' });
  const files = [
    { path: context.typesFile, services: isBundled ? services : [], definitions },
    ...(isBundled ? [] : services).map((service) => ({
      path: `${folder}/${stems.claim(fieldName(service.identifier).slice(0, 80))}.proto`,
      services: [service],
      definitions: [],
    })),
  ];
  return { ...model, options, namespace, files, lock: context.numbers.text() };
}

function namespaceOf({ api }: ViewModel, { namespace }: Options): string {
  if (namespace === undefined) {
    const stem = fieldName(api.title.replace(/[^\p{L}\d]+/gu, ' ').trim() || 'api').slice(0, 60);
    return `${/^(google|con|prn|aux|nul|com\d|lpt\d)$/.test(stem) ? `${stem}_api` : stem}.v1`;
  }
  if (/^[A-Za-z]\w*(\.[A-Za-z]\w*)*$/.test(namespace)) return namespace;
  const message = `The option "namespace" must be a proto package, not "${namespace}".`;
  throw new SdkpressError({
    code: 'invalid-option',
    message,
    fix: 'Use a name such as acme.pets.v1.',
  });
}

function servicesOf(context: Context, types: FieldTypes, model: ViewModel): ServiceView[] {
  const byId = new Map(model.operations.map((operation) => [operation.id, operation]));
  const service = (
    name: string,
    description: string | undefined,
    operations: Operation[],
  ): ServiceView[] => {
    if (operations.length === 0) return [];
    const identifier = context.scope.claim(typeName(name), `${typeName(name)}Rpc`);
    return [new ServiceBuilder(context, types).build(identifier, description, operations)];
  };
  const ungrouped = model.operations.filter(({ group }) => group === undefined);
  return [
    ...service(
      pascalCase(context.options.clientName ?? '') || 'ApiService',
      model.api.summary,
      ungrouped,
    ),
    ...model.groups.flatMap(({ className, uniqueName, description, operations }) =>
      service(
        className ?? `${uniqueName}Service`,
        description,
        operations.flatMap((id) => byId.get(id) ?? []),
      ),
    ),
  ];
}
