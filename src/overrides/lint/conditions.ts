import { assume, isPath, type Scope } from './scope.js';
import { comparedTo, type Shape, truthy } from './shape.js';

type Expression = hbs.AST.Expression;

/** The path and the literal of an `eq`, whichever comes first. */
export function comparison(
  params: Expression[],
): { path: hbs.AST.PathExpression; value: unknown; node: Expression } | undefined {
  const path = params.find(isPath);
  const node = params.find(({ type }) => /^(String|Number|Boolean)Literal$/.test(type));
  return path && node && { path, node, value: (node as hbs.AST.StringLiteral).value };
}

/** The scope of the branch in which a condition came out as `outcome`. */
export function given(condition: Expression, outcome: boolean, scope: Scope): Scope {
  if (isPath(condition)) return outcome ? assume(condition, scope, truthy) : scope;
  if (condition.type !== 'SubExpression') return scope;
  const { path, params } = condition as hbs.AST.SubExpression;
  const [first] = params;
  if (path.original === 'not' && first) return given(first, !outcome, scope);
  if (path.original === (outcome ? 'and' : 'or')) {
    return params.reduce((known, param) => given(param, outcome, known), scope);
  }
  if (path.original === 'or') return givenOneOf(params, scope);
  const compared = path.original === 'eq' ? comparison(params) : undefined;
  if (!compared) return scope;
  return assume(compared.path, scope, (shape) => comparedTo(shape, compared.value, outcome));
}

/** Of alternatives, only those that compare one path say anything about it. */
function givenOneOf(conditions: Expression[], scope: Scope): Scope {
  const tests = conditions.map((node) => {
    const { type, path, params } = node as hbs.AST.SubExpression;
    return type === 'SubExpression' && path.original === 'eq' ? comparison(params) : undefined;
  });
  const [first] = tests;
  if (!first || tests.some((test) => test?.path.original !== first.path.original)) return scope;
  const keep = (shape: Shape): Shape =>
    tests.flatMap((test) => comparedTo(shape, test?.value, true));
  return assume(first.path, scope, keep);
}
