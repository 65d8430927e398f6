import type { Finding } from '../diagnostics.js';
import { escapePointerToken, getOwn, isObject, pointerTokens } from '../json.js';
import { suggest } from '../nearest.js';
import { typeNames } from './tree.js';

/** The part of JSON Schema that the config's types give rise to. */
export interface Schema {
  $ref?: string;
  description?: string;
  definitions?: Record<string, Schema>;
  anyOf?: Schema[];
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  properties?: Record<string, Schema | undefined>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema;
  minItems?: number;
  minLength?: number;
  minimum?: number;
}

/** Checks a value against a schema. Ajv would take longer to load than a small SDK to generate. */
export function checkSchema(value: unknown, root: Schema): Finding[] {
  function alternatives(schema: Schema): Schema[] {
    if (schema.anyOf) return schema.anyOf.flatMap(alternatives);
    if (schema.$ref === undefined) return [schema];
    const name = decodeURIComponent(schema.$ref.replace('#/definitions/', ''));
    return alternatives(getOwn(root.definitions, name) ?? {});
  }

  function check(value: unknown, schema: Schema, at: string): Finding[] {
    const all = alternatives(schema);
    const fitting = all.filter((option) => hasType(value, option) && isChoice(value, option));
    const [best] = fitting.sort((a, b) => knownKeys(value, b) - knownKeys(value, a));
    if (!best) return [mismatch(value, all, at)];
    if (typeof value === 'number' && value < (best.minimum ?? value)) {
      return [invalid(at, `must be at least ${best.minimum}`)];
    }
    if (typeof value === 'string' || Array.isArray(value)) {
      if (value.length < (best.minLength ?? best.minItems ?? 0)) return [invalid(at, 'is empty')];
    }
    const { items } = best;
    if (Array.isArray(value) && items) {
      return Array.from(value).flatMap((item, index) => check(item, items, `${at}/${index}`));
    }
    if (!isObject(value) || best.type === undefined) return [];
    return checkKeys(value, best, knownKeys(value, best) > 0 ? [best] : fitting, at);
  }

  function checkKeys(value: object, schema: Schema, possible: Schema[], at: string): Finding[] {
    const { properties, additionalProperties = true, required = [] } = schema;
    const entries = Object.entries(value).filter(([, child]) => child !== undefined);
    const findings = entries.flatMap(([key, child]) => {
      const inner = getOwn(properties, key) ?? additionalProperties;
      const childAt = `${at}/${escapePointerToken(key)}`;
      if (inner === false) return [unknownKey(key, possible, at, childAt)];
      return inner === true ? [] : check(child, inner, childAt);
    });
    const missing = required.filter((key) => !entries.some(([given]) => given === key));
    // A misspelt key is one mistake, not two.
    const unexplained = missing.filter((key) => !findings.some(({ fix }) => fix?.includes(key)));
    return [...findings, ...unexplained.map((key) => invalid(at, `needs "${key}"`))];
  }

  return check(value, root, '#');
}

function typeOf(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

function hasType(value: unknown, { type }: Schema): boolean {
  const matches = (name: string) =>
    name === typeOf(value) || (name === 'integer' && Number.isInteger(value));
  return type === undefined || [type].flat().some(matches);
}

function choicesOf(schema: Schema): unknown[] | undefined {
  return 'const' in schema ? [schema.const] : schema.enum;
}

function isChoice(value: unknown, schema: Schema): boolean {
  return choicesOf(schema)?.includes(value) ?? true;
}

/** How well a map fits one of several forms. */
function knownKeys(value: unknown, { properties = {}, additionalProperties }: Schema): number {
  if (!isObject(value)) return 0;
  const named = Object.keys(properties).filter((key) => key in value).length;
  return named > 0 && additionalProperties !== false ? Object.keys(value).length : named;
}

/** A pointer as people say it: `targets[0].output`. */
function label(pointer: string): string {
  const steps = pointerTokens(pointer).map((key) => (/^\d+$/.test(key) ? `[${key}]` : `.${key}`));
  return steps.join('').replace(/^\./, '') || 'The config';
}

function invalid(pointer: string, problem: string, fix?: string): Finding {
  return { code: 'invalid-config', message: `${label(pointer)} ${problem}.`, fix, pointer };
}

function unknownKey(key: string, forms: Schema[], parent: string, pointer: string): Finding {
  const known = new Set(forms.flatMap((form) => Object.keys(form.properties ?? {})));
  const message = `Unknown key "${key}"${parent === '#' ? '' : ` in ${label(parent)}`}.`;
  return { code: 'unknown-key', message, fix: suggest(key, known), pointer };
}

/** Names the value's type and never the value, which may come from a secret. */
function mismatch(value: unknown, options: Schema[], pointer: string): Finding {
  const wanted = options.flatMap(
    (option) =>
      choicesOf(option)?.map((choice) => JSON.stringify(choice)) ??
      [option.type ?? []].flat().map((type) => typeNames[type]),
  );
  const found = typeOf(value);
  const isWrongChoice = options.some((option) => hasType(value, option));
  const given = isWrongChoice ? '' : `, but it is ${typeNames[found] ?? `a ${found}`}`;
  const problem = `must be ${[...new Set(wanted)].join(' or ')}${given}`;
  const words = options.flatMap((option) => choicesOf(option) ?? []).map(String);
  if (typeof value === 'string' && isWrongChoice) {
    return invalid(pointer, problem, suggest(value, words));
  }
  const isScalar = found === 'string' || found === 'number' || found === 'boolean';
  if (isScalar && wanted.includes('text')) return invalid(pointer, problem, 'Put it in quotes.');
  const wantsList = isScalar && wanted.join() === 'a list';
  return invalid(pointer, problem, wantsList ? 'Write it as a list: [first, second].' : undefined);
}
