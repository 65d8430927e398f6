import type { Draft, Drafts } from '../drafts.js';
import type { Content, Operation, Parameter, Webhook } from '../operation-model.js';
import type { TypeUse, Variant } from '../type-model.js';
import { refsIn } from '../uses.js';

/** A made-up type, and what its holder calls the place where it stands. */
export type Held = [step: string, draft: Draft];

export function routeOf({ method, key }: { method: string; key: string }): string {
  return `${method} ${key}`;
}

function hold(drafts: Drafts, step: string, use: TypeUse | undefined, into: Held[]): void {
  if (!use || (use.kind !== 'ref' && !/^(array|map|tuple|any)$/.test(use.kind))) return;
  for (const [at, { id }] of refsIn([use]).entries()) {
    const draft = drafts.get(id);
    if (draft.declaredAs === undefined) into.push([at === 0 ? step : `${step} ${at + 1}`, draft]);
  }
}

/** `nameOf` gives a variant's name, if it has one yet. */
export function heldByType(
  drafts: Drafts,
  { type }: Draft,
  nameOf: (variant: Variant) => string | undefined,
): Held[] {
  const held: Held[] = [];
  if (type.kind === 'alias') hold(drafts, '', type.type, held);
  if (type.kind === 'object') {
    for (const property of type.properties) hold(drafts, property.name, property.type, held);
    hold(drafts, '{}', type.additionalProperties, held);
  }
  for (const variant of type.kind === 'union' ? type.variants : []) {
    const name = nameOf(variant);
    if (name !== undefined) hold(drafts, name, variant.type, held);
  }
  return held;
}

export function heldByOperation(drafts: Drafts, operation: Operation | Webhook): Held[] {
  const held: Held[] = [];
  const addParameters = (prefix: string, parameters: Parameter[]): void => {
    for (const { in: location, name, type, content } of parameters)
      hold(drafts, `${prefix}${location} ${name}`, content?.type ?? type, held);
  };
  const addContents = (prefix: string, contents: Content[]): void => {
    for (const { mediaType, type } of contents) hold(drafts, `${prefix} ${mediaType}`, type, held);
  };
  addParameters('', operation.parameters);
  addContents('body', operation.body?.contents ?? []);
  for (const response of 'responses' in operation ? operation.responses : []) {
    const { status, content, alternatives, headers } = response;
    addContents(status, content ? [content, ...alternatives] : alternatives);
    addParameters(`${status} `, headers);
  }
  return held;
}

/** What a variant is known by. An addition to the spec only adds to these words. */
export function marksOf(drafts: Drafts, { type: outer }: Variant): string[] {
  const marks = (use: TypeUse): string[] => {
    if (use.kind === 'array') return marks(use.items).map((mark) => `[]${mark}`);
    if (use.kind === 'map') return marks(use.values).map((mark) => `{}${mark}`);
    if (use.kind === 'literal') return [`=${use.value}`];
    if (use.kind !== 'ref') return ['format' in use && use.format ? use.format : use.kind];
    const { declaredAs, type } = drafts.get(use.id);
    if (declaredAs !== undefined) return [`#${declaredAs}`];
    if (type.kind === 'enum') return type.members.map(({ value }) => `=${value}`);
    if (type.kind !== 'object') return [type.kind];
    const keys = type.properties.flatMap(({ name, required, type: own }) => {
      const key = `.${name}${required ? '!' : ''}`;
      return own.kind === 'literal' ? [key, `.${name}=${own.value}`] : key;
    });
    return ['object', ...keys];
  };
  return marks(outer).map((mark) => mark.replaceAll(' ', '_'));
}

/** How the lock knows a declared type. */
export function schemaKeyOf({ component, declaredAs, pointer }: Draft): string | undefined {
  return component || declaredAs === undefined ? declaredAs : pointer;
}
