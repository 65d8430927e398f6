import { variantOf } from './fits.js';
import { isRecord, type OwnRule, type Rule, ruleAt, ruleOf } from './rule.js';

/** A value on the wire as the SDK has it: with its dates, bigints and mapped types. */
export function decode(value: unknown, reference: Rule | undefined): unknown {
  if (!reference || value === null || value === undefined) return value;
  const rule = ruleOf(reference);
  const inner = decodeParts(value, rule);
  const exact = typeof value === 'number' ? String(value) : inner;
  return rule.decode ? rule.decode(inner as never, exact as never) : inner;
}

function decodeParts(value: unknown, rule: OwnRule): unknown {
  if (rule.type === 'ref') return decode(value, rule.to);
  if (rule.type === 'union') return decode(value, variantOf(value, rule));
  if (rule.type === 'array' && Array.isArray(value))
    return value.map((item, at) => decode(item, rule.prefix?.[at] ?? rule.items));
  if (rule.type !== 'object' || !isRecord(value)) return value;
  const entries = Object.entries(value);
  return Object.fromEntries(entries.map(([key, own]) => [key, decode(own, ruleAt(rule, key))]));
}
