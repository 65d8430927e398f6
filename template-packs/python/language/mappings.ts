import {
  imported,
  type MappedType,
  type NamedType,
  SdkpressError,
  type TypeMappings,
  type TypeUse,
} from 'sdkpress/pack';
import type { AppModel } from './app-models.js';
import type { Scope } from './context.js';
import { isIdentifier, type Names } from './names.js';
import { builtin } from './symbols.js';

const BUILT_IN = ['str', 'int', 'float', 'bool', 'bytes', 'object'];

/** The existing types that `typeMappings` and `appModels` name, as expressions that import themselves. */
export class Mappings {
  readonly #mappings: TypeMappings;
  readonly #expressions = new Map<MappedType, string>();
  readonly #ofApp = new Map<string, string>();
  /** The modules that they come from, as `module.Name`. */
  readonly targets = new Set<string>();

  constructor(mappings: TypeMappings, names: Names, appModels: Map<string, AppModel>) {
    this.#mappings = mappings;
    const byTarget = new Map<string, string>();
    const expressionOf = (mapping: MappedType): string => {
      const [from, name] = locate(mapping);
      const target = `${from}.${name}`;
      if (from !== '' && !byTarget.has(target)) {
        // A field could hide a lower-case name.
        const local = names.besideTypes(/^[A-Z]/.test(name) ? name : `_${name}`);
        byTarget.set(target, imported(local, from, local === name ? name : `${name} as ${local}`));
        this.targets.add(target);
      }
      return byTarget.get(target) ?? name;
    };
    for (const mapping of [...mappings.formats.values(), ...mappings.schemas.values()])
      this.#expressions.set(mapping, expressionOf(mapping));
    for (const [id, pieces] of appModels) {
      const texts = pieces.map((piece) =>
        typeof piece === 'string' ? piece : expressionOf(piece),
      );
      this.#ofApp.set(id, texts.join(''));
    }
  }

  ofFormat(use: TypeUse, scope: Scope): string | undefined {
    const mapping = this.#mappings.ofFormat(use);
    const expression = mapping && this.#expressions.get(mapping);
    return expression && builtin(expression, scope);
  }

  ofSchema(type: NamedType): string | undefined {
    const mapping = this.#mappings.ofSchema(type);
    return mapping ? this.#expressions.get(mapping) : this.#ofApp.get(type.id);
  }
}

/** Its module and name. A module with dots before it is relative to the SDK's package. */
function locate({ type, from }: MappedType): [string, string] {
  const dot = type.lastIndexOf('.');
  const [module, name] = from
    ? [from, type]
    : [type.slice(0, Math.max(dot, 0)), type.slice(dot + 1)];
  const isModule =
    /^\.+$/.test(module) || module.replace(/^\.+/, '').split('.').every(isIdentifier);
  if (module === '' ? BUILT_IN.includes(name) : isModule && isIdentifier(name))
    return [module, name];
  throw new SdkpressError({
    code: 'invalid-option',
    message: `The option "typeMappings" names "${from ? `${from}.` : ''}${type}", which Python cannot import.`,
    fix: 'Use a dotted name such as pydantic.EmailStr, or { type: EmailStr, from: pydantic }.',
  });
}
