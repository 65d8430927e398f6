import { splitOutside } from './lines.js';

// A signature is written `STYLE(a: A, b?: B => RESULT)`. The style says how callers pass arguments:
//   fn    by position (TypeScript, Go)
//   def   by position or by name, and after `*` by name alone (Python, Kotlin)
//   func  by label, in order (Swift)

interface Parameter {
  name: string;
  optional: boolean;
  byNameOnly: boolean;
  type: string;
}

export interface Signature {
  style: string;
  /** Such as `async`. Callers must write the same as before. */
  effects: string;
  parameters: Parameter[];
  result: string;
}

export function parseSignature(text: string): Signature | undefined {
  const [, effects, style, inside] = /^((?:\w+ )*)(fn|def|func)\((.*=> .*)\)$/.exec(text) ?? [];
  if (!style) return undefined;
  const parts = splitOutside(inside, '=> ');
  const result = parts.pop();
  const listed = splitOutside(parts[0] ?? '', ', ');
  const star = listed.includes('*') ? listed.indexOf('*') : listed.length;
  const parameters = listed.flatMap((own, at) => {
    const [, name, optional, type] = /^(.+?)(\?)?: (.+)$/.exec(own) ?? [];
    return name ? { name, optional: Boolean(optional), byNameOnly: at > star, type } : [];
  });
  return { style, effects, parameters, result };
}

/** For each released parameter, the one that takes its argument today. */
export function counterparts(was: Signature, now: Signature): (Parameter | undefined)[] {
  let next = 0;
  return was.parameters.map(({ name, byNameOnly }, at) => {
    if (was.style === 'func') {
      const found = now.parameters.findIndex((own, place) => place >= next && own.name === name);
      next = found + 1;
      return now.parameters[found];
    }
    if (byNameOnly) return now.parameters.find((own) => own.name === name);
    const own = now.parameters[at];
    return was.style === 'fn' || (own?.name === name && !own.byNameOnly) ? own : undefined;
  });
}
