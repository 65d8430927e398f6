import {
  type AliasType,
  constantCase,
  type EnumMember,
  type EnumType,
  extend,
  type Finding,
  type NamedType,
  NameScope,
  type ObjectType,
  planUnion,
  refsIn,
  type TypeUse,
  type UnionType,
} from 'sdkpress/pack';
import { type Context, hasPython, type Scope } from './context.js';
import { docOf } from './docs.js';
import { literals, typeExpression, variantExpressions } from './expressions.js';
import { legal } from './names.js';
import { type ObjectParts, objectParts } from './objects.js';
import { modeling, typing } from './symbols.js';
import { call, optional, primitive } from './syntax.js';

interface Declared {
  identifier: string;
  /** The lines of its docstring, escaped. */
  doc: string[];
}

export interface MemberView extends EnumMember {
  identifier: string;
  expression: string;
  doc: string[];
}

interface AliasParts {
  /** `mapped` is another name for an existing type. */
  form: 'alias' | 'mapped';
  expression: string;
  /** Whether it names models, which may not be loaded yet. */
  deferred?: boolean;
}

export type TypeView = Declared &
  (
    | (ObjectType & ObjectParts)
    | (EnumType & { form: 'enum'; baseClass: string; members: MemberView[] })
    | (NamedType & AliasParts)
  );

const IN_MODELS: Scope = { inModels: true };
const ENUM_BASES = { string: 'OpenStrEnum', integer: 'OpenIntEnum', number: 'OpenFloatEnum' };

export function typeView(
  context: Context,
  type: NamedType,
  warn: (finding: Finding) => void,
): TypeView {
  const [identifier, doc] = [context.names.type(type.id), docOf(context, type, 4)];
  const declare = <Type extends NamedType, Parts extends object>(own: Type, parts: Parts) =>
    Object.assign({ identifier, doc }, own, parts);
  const mapped = context.mappings.ofSchema(type);
  if (mapped) return declare(type, { form: 'mapped', expression: mapped } as const);
  switch (type.kind) {
    case 'object':
      return declare(type, objectParts(context, type, warn));
    case 'enum': {
      if (context.options.enums === 'literal') {
        return declare(type, { form: 'alias', expression: enumLiteral(context, type) } as const);
      }
      const [baseClass, members] = [modeling(ENUM_BASES[type.base]), memberViews(context, type)];
      return declare(type, { form: 'enum', baseClass, members } as const);
    }
    case 'union':
      return declare(type, unionParts(context, type));
    case 'alias':
      return declare(type, aliasParts(context, type));
  }
}

function memberViews(context: Context, { members }: EnumType): MemberView[] {
  const known = context.members.get(members);
  if (known) return known;
  const scope = new NameScope({ separator: '_' });
  const views = members.map((member) =>
    extend(member, {
      identifier: scope.claim(legal(constantCase(member.name), 'VALUE_')),
      expression: primitive(member.value),
      doc: docOf(context, member, 4),
    }),
  );
  context.members.set(members, views);
  return views;
}

function enumLiteral(context: Context, { members, base, open }: EnumType): string {
  const values = members.map(({ value }) => value);
  const [known = '', ...rest] = literals(values, IN_MODELS);
  const any = typeExpression(context, { kind: base }, IN_MODELS);
  if (base === 'number' || rest.length > 0 || !known.endsWith(']')) return any;
  return open ? `${known} | ${any}` : context.dialect.extensible(known);
}

function aliasParts(context: Context, { type }: AliasType): AliasParts {
  const expression = typeExpression(context, type, IN_MODELS);
  const deferred = refsIn([type]).length > 0;
  return {
    form: 'alias',
    expression: deferred ? quoted(context, expression) : expression,
    deferred,
  };
}

function unionParts(context: Context, type: UnionType): AliasParts {
  const { key, variants } = planUnion(type);
  const namesModels = (use: TypeUse): boolean => refsIn([use]).length > 0;
  const tagged = variants
    .filter(({ variant }) => namesModels(variant.type))
    .map(({ variant: { type: use, tags }, isDefault }) => {
      const member = quoted(context, typeExpression(context, use, IN_MODELS));
      if (tags.length === 0 && !isDefault) return member;
      const note = call(modeling('Tagged'), tags.map(primitive), {
        default: optional(isDefault || undefined),
      });
      return `${typing('Annotated')}[${member}, ${note}]`;
    });
  const simple = variants.map(({ variant }) => variant.type).filter((use) => !namesModels(use));
  const members = [...new Set([...variantExpressions(context, simple, IN_MODELS), ...tagged])];
  if (!context.roles.isOnlySent(type)) members.push(modeling('UnknownVariant'));
  const hasQuotes = members.some((member) => member.startsWith('"'));
  const choice = hasQuotes ? `${typing('Union')}[${members.join(', ')}]` : members.join(' | ');
  const rule = call(modeling('OneOf'), [], { discriminator: optional(key) });
  const expression = `${typing('Annotated')}[${choice}, ${rule}]`;
  return { form: 'alias', expression, deferred: tagged.length > 0 };
}

/** Before Python 3.12, an alias can name what is not loaded yet only within a string. */
export function quoted({ options }: Context, expression: string): string {
  if (hasPython(options, 12)) return expression;
  const isTidy = !/['\\]/.test(expression);
  return `"${isTidy ? expression.replaceAll('"', "'") : expression.replace(/["\\]/g, '\\$&')}"`;
}
