import {
  type ArrayRule,
  isRecord,
  type NumberRule,
  type ObjectRule,
  type Rule,
  ruleAt,
  ruleOf,
  type StringRule,
  type UnionRule,
} from './rule.js';

/** Whether a value on the wire follows a rule. Formats are not checked. */
export function fits(value: unknown, reference: Rule): boolean {
  const rule = ruleOf(reference);
  if (value === null && rule.nullable) return true;
  switch (rule.type) {
    case 'any':
      return true;
    case 'never':
      return false;
    case 'null':
      return value === null;
    case 'boolean':
      return typeof value === 'boolean';
    case 'binary':
      return value instanceof Blob;
    case 'ref':
      return fits(value, rule.to);
    case 'enum':
      return rule.isOpen ? typeof value === typeof rule.values[0] : rule.values.includes(value);
    case 'string':
      return typeof value === 'string' && fitsString(value, rule);
    case 'integer':
    case 'number':
      return typeof value === 'number' && fitsNumber(value, rule);
    case 'array':
      return Array.isArray(value) && fitsArray(value, rule);
    case 'object':
      return isRecord(value) && fitsObject(value, rule);
    case 'union':
      return variantOf(value, rule) !== undefined;
  }
}

export function variantOf(
  value: unknown,
  { variants, discriminator = '', tags = [] }: UnionRule,
): Rule | undefined {
  const tagged = variants.filter((_, at) => tags[at]?.includes(Object(value)[discriminator]));
  return (tagged.length > 0 ? tagged : variants).find((variant) => fits(value, variant));
}

function isWithin(count: number, least = 0, most = Number.POSITIVE_INFINITY): boolean {
  return count >= least && count <= most;
}

function fitsString(text: string, { minLength, maxLength, pattern }: StringRule): boolean {
  return isWithin([...text].length, minLength, maxLength) && (pattern?.test(text) ?? true);
}

function fitsNumber(value: number, rule: NumberRule): boolean {
  const { minimum = Number.NEGATIVE_INFINITY, exclusiveMinimum, exclusiveMaximum } = rule;
  return (
    isWithin(value, minimum, rule.maximum) &&
    (exclusiveMinimum === undefined || value > exclusiveMinimum) &&
    (exclusiveMaximum === undefined || value < exclusiveMaximum) &&
    (rule.type === 'number' || Number.isInteger(value)) &&
    (!rule.multipleOf || Number.isInteger(value / rule.multipleOf))
  );
}

function fitsArray(items: unknown[], rule: ArrayRule): boolean {
  return (
    isWithin(items.length, rule.minItems, rule.maxItems) &&
    items.every((item, at) => fits(item, rule.prefix?.[at] ?? rule.items ?? { type: 'never' }))
  );
}

function fitsObject(value: Record<string, unknown>, rule: ObjectRule): boolean {
  const entries = Object.entries(value);
  const hasAll = (keys: readonly string[]) => keys.every((key) => Object.hasOwn(value, key));
  return (
    isWithin(entries.length, rule.minProperties, rule.maxProperties) &&
    hasAll(rule.required ?? []) &&
    (rule.choices ?? []).every(({ sets }) => sets.some(hasAll)) &&
    entries.every(([key, own]) => {
      const inner = ruleAt(rule, key);
      return inner ? fits(own, inner) : !rule.isClosed;
    })
  );
}
