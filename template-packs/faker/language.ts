import {
  camelCase,
  defineLanguage,
  imported,
  type JsonValue,
  NameScope,
  pascalCase,
  SdkpressError,
  type TypeUse,
} from 'sdkpress/pack';
import {
  type Data,
  expression,
  literalKey,
  type OperationView,
  propertyKey,
  type View as Sdk,
  SdkTypes,
  useType,
} from 'sdkpress/typescript';
import { Heights } from './language/heights.js';
import { Rules } from './language/rules.js';
import { Samples } from './language/samples.js';

interface Options {
  locale: string;
  names?: JsonValue;
  definitions: boolean;
  responses: boolean;
  factoryName: string;
  repeats: boolean;
}

interface FactoryView {
  identifier: string;
  /** The type of what it makes. */
  type: string;
  rule: string;
}

export interface View extends Sdk {
  options: Sdk['options'] & Options;
  /** The module of the Faker that is used by default. */
  localeModule: string;
  rules: { identifier: string; expression: string }[];
  factories: FactoryView[];
  /** For each operation that has a response with a body. */
  responseFactories: { key: string; factories: ResponseFactoryView[] }[];
}

interface ResponseFactoryView extends FactoryView {
  status: string;
  /** Whether it is its type's factory, and so is not declared again. */
  isShared?: boolean;
}

/** Claims a factory's name, or gives that of the type's factory which makes the same. */
type Namer = (stem: string, type: TypeUse) => Pick<ResponseFactoryView, 'identifier' | 'isShared'>;

export default defineLanguage<Options, View, Sdk>({
  prepare({ model, options, base, warn }) {
    if (!/^[a-z]{2,3}(_\w+)?$/.test(options.locale)) {
      const message = `The option "faker.locale" must name a locale of Faker, not "${options.locale}".`;
      throw new SdkpressError({ code: 'invalid-option', message, fix: 'Use one such as pt_BR.' });
    }
    if (
      !/^(?!\d)[\w$]*\{name\}[\w$]*$/.test(options.factoryName) ||
      options.factoryName === '{name}'
    ) {
      const message = `The option "faker.factoryName" must be a name with {name} in it, not "${options.factoryName}".`;
      throw new SdkpressError({
        code: 'invalid-option',
        message,
        fix: 'Use one such as mock{name}.',
      });
    }
    const named = (stem: string): string => {
      const [before, after] = options.factoryName.split('{name}');
      return (before ? before + stem : camelCase(stem).replace(/^\d/, '_$&')) + after;
    };
    const types = new SdkTypes(model, base);
    const scope = new NameScope({ reserved: ['fake', 'responseFactories'] });
    const names = new Map(
      base.types.map(({ id, identifier }) => [
        id,
        scope.claim(`${camelCase(identifier)}Rule`.replace(/^\d/, '_$&')),
      ]),
    );
    const samples = new Samples(options.names);
    const rules = new Rules({ types, heights: new Heights(model.types), samples, names, warn });
    const factories = base.types.map(({ id, identifier }) => ({
      identifier: scope.claim(named(identifier)),
      type: useType(identifier, 'types'),
      rule: imported(names.get(id) ?? '', 'faker/rules'),
    }));
    const ofTypes = new Map(base.types.map(({ id }, at) => [id, factories[at]?.identifier]));
    const namer: Namer = (stem, type) => {
      const isSame = type.kind === 'ref' && !type.nullable && ofTypes.get(type.id) === named(stem);
      if (isSame && options.definitions && !options.repeats)
        return { identifier: imported(named(stem), 'faker/types'), isShared: true };
      return { identifier: scope.claim(named(stem)) };
    };
    return {
      ...base,
      options: { ...base.options, ...options },
      localeModule: `@faker-js/faker/locale/${options.locale}`,
      rules: Array.from(names, ([id, identifier]) => ({
        identifier,
        expression: expression(rules.named(types.get(id)), 0, identifier.length + 22),
      })),
      factories,
      responseFactories: (options.responses ? base.operations : [])
        .map((own) => ({ key: literalKey(own.id), factories: factoriesOf(own, rules, namer) }))
        .filter((own) => own.factories.length > 0),
    };
  },
});

/** A download is made as a Blob, and a stream as a list of its items or of its events' data. */
function factoriesOf(operation: OperationView, rules: Rules, namer: Namer): ResponseFactoryView[] {
  const bodies = operation.responses.flatMap(({ status, content, item, expression: type }) =>
    content ? { status, content, type, item } : [],
  );
  return bodies.map(({ status, content, type, item }) => {
    const site = { owner: '', name: '', pointer: content.pointer };
    const isDownload = content.format === 'binary';
    const one: Data = rules.of(isDownload ? { kind: 'binary' } : content.type, site);
    const value: TypeUse = item || isDownload ? { kind: 'any' } : content.type;
    const suffix = bodies.length > 1 ? status.replace('default', 'Default') : '';
    return {
      status: propertyKey(status),
      ...namer(`${pascalCase(operation.uniqueName)}Response${suffix}`, value),
      type: isDownload ? 'Blob' : item ? `(${item})[]`.replace(/^\(([^|& ]*)\)/, '$1') : type,
      rule: expression(item ? { type: 'array', items: one } : one, 2, 24),
    };
  });
}
