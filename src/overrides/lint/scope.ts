import type { Source } from '../../pack/sources.js';
import type { Place } from './findings.js';
import { narrow, type Shape } from './shape.js';

type Path = hbs.AST.PathExpression;

/** What the names at one place in a template stand for. */
export interface Scope {
  source: Source;
  /** The innermost last. */
  contexts: Shape[];
  /** The `@` variables of each enclosing `each`, the innermost last. */
  frames: Shape[];
  /** Block parameters. */
  names: Map<string, Shape>;
  /** The partials that `{{#*inline}}` has defined. */
  inlined: Map<string, Inlined>;
  /** Whether this branch cannot be taken with the present context. */
  isDead: boolean;
}

interface Inlined {
  source: Source;
  program: hbs.AST.Program;
}

export function inlinedIn(
  parent: hbs.AST.Program | undefined,
  { source }: Scope,
): [string, Inlined][] {
  return (parent?.body ?? [])
    .filter((node): node is hbs.AST.DecoratorBlock => node.type === 'DecoratorBlock')
    .map(({ params, program }) => {
      const name = params[0] as hbs.AST.StringLiteral | undefined;
      return [String(name?.value), { source, program }];
    });
}

export function placeOf({ source }: Scope, { loc }: hbs.AST.Node): Place {
  return { path: source.path, line: loc.start.line, column: loc.start.column + 1 };
}

export function isPath(node: hbs.AST.Node): node is Path {
  return node.type === 'PathExpression';
}

/** Where a path starts, the keys to follow from there, and a scope with another shape there. */
export function originOf(
  { data, depth, parts, original }: Path,
  scope: Scope,
): { start?: Shape; keys: string[]; replace(shape: Shape): Scope } {
  const [first = '', ...rest] = parts;
  if (!data && !/^(\.|this\b)/.test(original) && scope.names.has(first)) {
    const replace = (shape: Shape): Scope => ({
      ...scope,
      names: new Map(scope.names).set(first, shape),
    });
    return { start: scope.names.get(first), keys: rest, replace };
  }
  const key = data ? 'frames' : 'contexts';
  const at = scope[key].length - 1 - depth;
  const replace = (shape: Shape): Scope => ({ ...scope, [key]: scope[key].with(at, shape) });
  return { start: scope[key][at], keys: parts, replace };
}

/** The scope in which the value at `path` has passed a test. */
export function assume(path: Path, scope: Scope, keep: (shape: Shape) => Shape): Scope {
  const { start, keys, replace } = originOf(path, scope);
  const left = start ? narrow(start, keys, keep) : [];
  return left.length > 0 ? replace(left) : { ...scope, isDead: true };
}
