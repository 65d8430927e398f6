import {
  type AliasType,
  type EnumType,
  extend,
  type ObjectType,
  type TypeUse,
  type UnionType,
  usesOf,
  type ViewModel,
  walkUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { type EnumFields, enumFields, type VariantView, variantViews } from './enums.js';
import { bareExpression, holdsItself } from './expressions.js';
import { type StructFields, Structs } from './structs.js';
import {
  type LiteralView,
  literalViews,
  type SharedFieldView,
  sharedFieldViews,
} from './unions.js';

interface Declared {
  identifier: string;
  doc: string[];
}

export type StructView = Omit<ObjectType, 'properties'> & Declared & StructFields;
export type EnumView = Omit<EnumType, 'members'> & Declared & EnumFields;
export type UnionView = Omit<UnionType, 'variants'> & Declared & UnionFields;

interface UnionFields {
  variants: VariantView[];
  literals: LiteralView[];
  sharedFields: SharedFieldView[];
}

export interface AliasView extends AliasType, Declared {
  expression: string;
  /** Whether it has to be a struct, as a type alias cannot hold itself. */
  isWrapper: boolean;
}

export type TypeView = StructView | EnumView | UnionView | AliasView;

/** The types to declare: all but those that the user has one of their own for. */
export function typeViews(context: Context, model: ViewModel): TypeView[] {
  const structs = new Structs(context, model);
  const declared = model.types.filter((type) => !context.mappings.ofSchema(type));
  return declared.map((type): TypeView => {
    warnOfTuples(context, usesOf(type), type.pointer);
    // The attribute would give a warning wherever the SDK itself uses the type.
    const doc = docOf(context, type, 0, type.deprecated && '- Warning: Deprecated.');
    const base = { identifier: context.names.type(type.id), doc };
    switch (type.kind) {
      case 'object':
        return extend(type, extend(base, structs.fields(type)));
      case 'enum':
        return extend(type, extend(base, enumFields(context, type)));
      case 'union': {
        const variants = variantViews(context, type);
        const literals = literalViews(context, variants);
        const sharedFields = sharedFieldViews(context, type, variants, structs);
        return extend(type, extend(base, { variants, literals, sharedFields }));
      }
      default: {
        const expression = bareExpression(context, type.type);
        return extend(type, extend(base, { expression, isWrapper: holdsItself(context, type) }));
      }
    }
  });
}

export function warnOfTuples(context: Context, uses: TypeUse[], pointer: string): void {
  const visit = (use: TypeUse): void => {
    if (use.kind !== 'tuple' || bareExpression(context, use) !== '[JSONValue]') return;
    context.warn({
      code: 'widened-tuple',
      message: 'A Swift tuple cannot be Codable, so this list of mixed types is [JSONValue].',
      fix: 'Read an item with decode(), or give the schema a type of your own in typeMappings.',
      pointer,
    });
  };
  for (const use of uses) walkUse(use, visit);
}
