import {
  type AliasType,
  type EnumType,
  extend,
  type NamedType,
  type ObjectType,
  type UnionType,
  usesOf,
  walkUse,
} from 'sdkpress/pack';
import type { MappedAlias } from './aliases.js';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { ENUM_BASES, type MemberView, memberViews } from './enums.js';
import { Hierarchy } from './hierarchy.js';
import { type ClassView, classViews, type FieldView, fieldViews } from './objects.js';
import { type GetterView, getterViews } from './shared-fields.js';
import { factoryViews, plainVariants, sentTypes } from './shortcuts.js';
import { chunks } from './syntax.js';
import { losslessBase, type VariantView, variantViews } from './unions.js';

/** As many as one method's 64 kB can define. */
const VARIANTS_PER_METHOD = 100;

interface Declared {
  identifier: string;
  /** The unions that it is a variant of. */
  supertypes: string[];
  doc: string[];
}

export interface ObjectView extends ObjectType, Declared {
  form: 'object';
  properties: FieldView[];
  /** One, unless there are more fields than a constructor can take. */
  classes: ClassView[];
}

export interface EnumView extends EnumType, Declared {
  form: 'enum';
  /** The type of its values. */
  expression: string;
  members: MemberView[];
}

export interface UnionView extends UnionType, Declared {
  form: 'union';
  variants: VariantView[];
  /** The variants, in runs that each fit in a method. */
  runs: VariantView[][];
  /** The variants that can be built by passing a plain value to the union's name. */
  plainVariants?: VariantView[];
  getters?: GetterView[];
}

export interface AliasView extends AliasType, Declared {
  /** A `holder` is a class, for a list or map that holds itself. */
  form: 'alias' | 'holder';
  expression: string;
}

export type MappedView = NamedType & Declared & { form: 'mapped'; mapping: MappedAlias };

export type TypeView = ObjectView | EnumView | UnionView | AliasView | MappedView;

export function typeViews(context: Context, types: NamedType[]): TypeView[] {
  const hierarchy = new Hierarchy(context, types);
  const views = types.map((type) => typeView(context, hierarchy, type));
  addShortcuts(context, views);
  return views;
}

/** These need the views of other types. */
function addShortcuts(context: Context, views: TypeView[]): void {
  const byName = new Map(views.map((view) => [view.identifier, view]));
  const variantsOf = ({ id }: UnionType): VariantView[] => {
    const view = byName.get(context.names.type(id));
    return view?.form === 'union' ? view.variants : [];
  };
  const sent = sentTypes(context);
  for (const view of views) {
    if (view.form === 'union') {
      view.plainVariants = plainVariants(context, view.variants);
      view.getters = getterViews(context, view, (name) => byName.get(name));
    } else if (view.form === 'object' && sent.has(context.index.get(view.id))) {
      const [only, ...later] = view.classes;
      if (only && later.length === 0) only.factories = factoryViews(context, only, variantsOf);
    }
  }
}

function typeView(context: Context, hierarchy: Hierarchy, type: NamedType): TypeView {
  const identifier = context.names.type(type.id);
  const supertypes = hierarchy.supertypes(type.id);
  // The annotation would make a warning of each use in the SDK itself.
  const doc = docOf(context, type, type.deprecated && '**Deprecated.**');
  const mapping = context.aliases.mapped(type);
  if (mapping) return { ...type, form: 'mapped', identifier, supertypes, doc, mapping };
  warnOfTuples(context, type);

  switch (type.kind) {
    case 'object': {
      const fields = fieldViews(context, hierarchy, type);
      const base = hierarchy.isLossless(type.id) ? [losslessBase(context)] : [];
      const first = { identifier, supertypes: [...base, ...supertypes], doc, fields };
      const classes = classViews(context, type, first);
      return extend(type, {
        form: 'object' as const,
        identifier,
        supertypes,
        doc,
        properties: fields,
        classes,
      });
    }
    case 'enum': {
      const members = memberViews(context, type);
      return extend(type, {
        form: 'enum' as const,
        identifier,
        supertypes,
        doc,
        expression: ENUM_BASES[type.base],
        members,
      });
    }
    case 'union': {
      const variants = variantViews(context, hierarchy, type);
      const runs = chunks(variants, VARIANTS_PER_METHOD);
      const links = [...new Set(variants.map((own) => `[${own.identifier}]`))].join(', ');
      const listing = docOf(context, { description: `One of ${links} or [Unknown].` });
      doc.push(...(doc.length > 0 ? ['', ...listing] : listing));
      return extend(type, { form: 'union' as const, identifier, supertypes, doc, variants, runs });
    }
    case 'alias': {
      const form = context.aliases.holdsItself(type) ? ('holder' as const) : ('alias' as const);
      return extend(type, {
        form,
        identifier,
        supertypes,
        doc,
        expression: context.types.nonNull(type.type),
      });
    }
  }
}

function warnOfTuples({ types, warn }: Context, type: NamedType): void {
  for (const use of usesOf(type)) {
    if (use.kind !== 'tuple' && use.kind !== 'array' && use.kind !== 'map') continue;
    walkUse(use, (own) => {
      if (own.kind !== 'tuple' || !types.isAny(types.itemOf(own))) return;
      const message = `Kotlin has no tuples, so the one in ${type.name} is a list of JSON values.`;
      warn({ code: 'widened-tuple', message, pointer: type.pointer });
    });
  }
}
