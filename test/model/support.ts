import { buildModel } from '../../src/model/build.js';
import { specOf } from '../support/specs.js';

/** The view-model of a small spec, with ways to read its types at a glance. */
export function modelOf(parts: Record<string, unknown>, shaping = {}) {
  const { model, diagnostics } = buildModel(
    { document: specOf(parts), brokenRefs: new Map(), size: 0 },
    shaping,
  );
  const type = (name: string) => model.types.find((own) => own.name === name);
  const show = (use) => sketchUse(use, (id) => model.types.find((own) => own.id === id).name);
  const sketches = Object.fromEntries(model.types.map((own) => [own.name, sketchType(own, show)]));
  const codes = diagnostics.map(({ severity, code }) => `${severity} ${code}`);
  return { ...model, diagnostics, codes, type, show, sketches };
}

function sketchUse(use, nameOf): string {
  const inner = (own) => sketchUse(own, nameOf);
  const text = {
    ref: () => nameOf(use.id),
    literal: () => JSON.stringify(use.value),
    array: () => `list<${inner(use.items)}>`,
    map: () => `map<${inner(use.values)}>`,
    tuple: () =>
      `[${[...use.prefix.map(inner), ...(use.rest ? [`...${inner(use.rest)}`] : [])].join(', ')}]`,
  }[use.kind]?.();
  return (text ?? use.kind + (use.format ? `:${use.format}` : '')) + (use.nullable ? '?' : '');
}

function sketchType(type, show): string {
  if (type.kind === 'alias') return `= ${show(type.type)}`;
  if (type.kind === 'enum') {
    return `enum ${type.members.map(({ value }) => JSON.stringify(value)).join(' ')}${type.open ? ' …' : ''}`;
  }
  if (type.kind === 'union') {
    const variants = type.variants.map(
      (own) => show(own.type) + (own.tags.length ? `(${own.tags})` : ''),
    );
    return (type.discriminator ? `by ${type.discriminator.property}: ` : '') + variants.join(' | ');
  }
  const fields = type.properties.map(
    (own) => `${own.name}${own.required ? '!' : ''}: ${show(own.type)}`,
  );
  if (type.additionalProperties) fields.push(`*: ${show(type.additionalProperties)}`);
  return `{ ${fields.join(', ')} }`;
}

export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const boolean = { type: 'boolean' };
export const list = (items: unknown) => ({ type: 'array', items });
