// Where the API's own shape goes against a lint of Clippy's, that one item allows that one lint.
import { plain } from 'sdkpress/pack';

const MOST_ARGUMENTS = 7;
const OPERATORS = /^(add|sub|mul|div|rem|shl|shr|bitand|bitor|bitxor)$/;
const PLACEHOLDERS = /^(foo|baz|quux)$/;
const MOST_COMPLEX = 250;

/** `receivers` is 1 for a method. */
export function argumentLints(
  args: { identifier: string; takes: string }[],
  receivers = 0,
): string[] {
  return [
    ...(args.some(({ identifier }) => PLACEHOLDERS.test(identifier)) ? ['disallowed_names'] : []),
    ...(args.length + receivers > MOST_ARGUMENTS ? ['too_many_arguments'] : []),
    ...new Set(args.flatMap(({ takes }) => typeLints(takes))),
  ];
}

export function setterLints(name: string, takes = ''): string[] {
  return [...(OPERATORS.test(name) ? ['should_implement_trait'] : []), ...typeLints(takes)];
}

/** Clippy scores each type in an expression by how deep it stands. */
export function typeLints(expression: string): string[] {
  if (expression.length < 30) return [];
  let [depth, score] = [1, 0];
  for (const token of plain(expression)
    .replace(/impl |Item = /g, '')
    .match(/[\w:]+|[<>()]/g) ?? []) {
    if (token === '>' || token === ')') depth--;
    else if (token !== '<') score += 10 * depth;
    if (token === '<' || token === '(') depth++;
  }
  return score > MOST_COMPLEX ? ['type_complexity'] : [];
}
