import type { Finding } from '../../diagnostics.js';
import { escapePointerToken, pointerTokens } from '../../json.js';
import { nearest } from '../../nearest.js';

/** A short name for what a pointer leads to: `"required"`, or `"parameters[2]"`. */
export function subject(pointer: string): string {
  const [parent, last] = ['', '', ...pointerTokens(pointer)].slice(-2);
  if (!last) return 'The document';
  return /^\d+$/.test(last) && parent !== 'responses' ? `"${parent}[${last}]"` : `"${last}"`;
}

export function invalid(pointer: string, problem: string, fix: string): Finding {
  return { code: 'invalid-value', message: `${subject(pointer)} ${problem}.`, fix, pointer };
}

export function missingField(pointer: string, field: string): Finding {
  const message = `${subject(pointer)} lacks the required field "${field}".`;
  return { code: 'missing-field', message, fix: `Add "${field}".`, pointer };
}

export function unknownField(parent: string, field: string, fix: string): Finding {
  const pointer = `${parent}/${escapePointerToken(field)}`;
  return { code: 'unknown-field', message: `"${field}" is not allowed here.`, fix, pointer };
}

export function fixForUnknown(field: string, known: string[]): string {
  const match = field.length > 3 && !known.includes(field) ? nearest(field, known) : undefined;
  const isClose = match !== undefined && Math.abs(match.length - field.length) <= 2;
  return isClose ? `Did you mean "${match}"?` : `Remove it, or make it an extension: "x-${field}".`;
}

export function wrongChoice(pointer: string, value: unknown, choices: unknown[]): Finding {
  const match = typeof value === 'string' ? nearest(value, choices.map(String)) : undefined;
  const fix = `Use ${choices.length > 1 ? 'one of: ' : ''}${choices.join(', ')}.`;
  const shown = typeof value === 'object' && value ? 'a list or map' : JSON.stringify(value);
  return invalid(pointer, `cannot be ${shown}`, match ? `Did you mean "${match}"? ${fix}` : fix);
}
