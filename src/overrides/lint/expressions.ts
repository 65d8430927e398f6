import { unique } from '../../collections.js';
import { suggest } from '../../nearest.js';
import { misuseOf, noSuchHelper, type TemplateFault } from '../../render/failures.js';
import { helpers as builtIn } from '../../render/helpers.js';
import { comparison, given } from './conditions.js';
import type { Findings, Place } from './findings.js';
import { isPath, originOf, placeOf, type Scope } from './scope.js';
import {
  fieldNames,
  fieldOf,
  isSpecText,
  itemsOf,
  listOf,
  literal,
  PLAIN,
  type Shape,
  SPEC_TEXT,
  SPEC_UNKNOWN,
  truthy,
  UNKNOWN,
  valuesOf,
} from './shape.js';
import type { View } from './view.js';

export type Call = hbs.AST.Node &
  Pick<hbs.AST.MustacheStatement, 'path' | 'params'> & {
    hash?: hbs.AST.Hash;
  };

export const CORE_BLOCKS = ['if', 'unless', 'each', 'with'];
const CORE_HELPERS = ['lookup', 'log'];
const TESTS = ['eq', 'not', 'and', 'includes'];

/** Works out the shapes of a template's expressions, and reports the names that mean nothing. */
export class Expressions {
  readonly #view: View;
  readonly #findings: Findings;

  constructor(view: View, findings: Findings) {
    this.#view = view;
    this.#findings = findings;
  }

  kindOf(name: string): 'helper' | 'block' | undefined {
    const { helpers, escapers, blocks = {} } = this.#view.language;
    if (Object.hasOwn({ ...helpers, ...escapers }, name) || CORE_HELPERS.includes(name))
      return 'helper';
    return Object.hasOwn(blocks, name) || CORE_BLOCKS.includes(name) ? 'block' : undefined;
  }

  /** With `isTest`, the template is ready for the value to be missing. */
  value(node: hbs.AST.Expression, scope: Scope, isTest = false): Shape {
    if (node.type === 'SubExpression')
      return this.call(node as hbs.AST.SubExpression, scope, isTest);
    if (!isPath(node)) return literal((node as hbs.AST.StringLiteral).value);
    const { start, keys } = originOf(node, scope);
    const [place, isCertain] = [placeOf(scope, node), !isTest && !scope.isDead];
    if (start)
      return this.follow(start, keys, place, isCertain, (key) => this.#hint(key, node, scope));
    const message = `"${node.original}" reaches above the outermost context.`;
    const fix = "A partial cannot see its caller's contexts. Pass the value to it, or use @root.";
    this.#findings.add(place, { code: 'unknown-field', message, fix });
    return UNKNOWN;
  }

  follow(
    start: Shape,
    keys: string[],
    place: Place,
    isCertain: boolean,
    hint?: (key: string) => string | undefined,
  ): Shape {
    let shape = start;
    for (const key of keys) {
      const next = fieldOf(shape, key);
      if (!next) {
        if (this.#view.isOpen || truthy(shape).length === 0) return UNKNOWN;
        const names = unique(shape.flatMap((form) => (form.kind === 'struct' && form.name) || []));
        const owner = names.length > 0 ? `in ${names.slice(0, 4).join(' or ')}` : 'here';
        const message = `There is no field "${key}" ${owner}.`;
        const fix = hint?.(key) ?? suggest(key, fieldNames(shape));
        this.#findings.add(place, { code: 'unknown-field', message, fix }, isCertain);
        return UNKNOWN;
      }
      shape = next;
    }
    this.#findings.clear(place, 'unknown-field');
    return shape;
  }

  /** A field that is missing here is often one of an enclosing context. */
  #hint(key: string, { parts, data }: hbs.AST.PathExpression, scope: Scope): string | undefined {
    if (key !== parts[0]) return undefined;
    if (data)
      return /^(index|key|first|last)$/.test(key) ? 'It is only set inside {{#each}}.' : undefined;
    const has = (shape: Shape): boolean => fieldNames(shape).includes(key);
    if (has(this.#view.root)) return `Did you mean "@root.${key}"?`;
    const up = scope.contexts.toReversed().findIndex(has);
    return up < 0 ? undefined : `Did you mean "${'../'.repeat(up)}${key}"?`;
  }

  /** A mustache or a subexpression. */
  call(node: Call, scope: Scope, isTest = false): Shape {
    const { path, params, hash } = node;
    const name = String((path as hbs.AST.PathExpression).original);
    const kind = scope.names.has(name) ? undefined : this.kindOf(name);
    const isBare = node.type !== 'SubExpression' && params.length === 0 && !hash;
    if (isBare && kind !== 'helper') {
      const field = { ...path, type: 'PathExpression', parts: [name], depth: 0, original: name };
      return this.value(isPath(path) ? path : field, scope, isTest);
    }
    if (kind !== 'helper') this.refuse(name, node, scope);
    const isCore = this.#view.language.helpers?.[name] === builtIn[name];
    const args = this.arguments(node, scope, isCore ? name : '', isTest);
    if (kind !== 'helper') return UNKNOWN;
    if (Object.hasOwn(this.#view.language.escapers ?? {}, name)) return PLAIN;
    if (isCore && name === 'eq') this.#checkComparison(params, args, scope);
    if (isCore && (TESTS.includes(name) || name === 'log')) return PLAIN;
    if (isCore && name === 'or')
      return [...args.slice(0, -1).flatMap(truthy), ...(args.at(-1) ?? [])];
    if (isCore && name === 'lookup') return lookedUp(args);
    if (isCore && name === 'append')
      return listOf([...itemsOf(args[0] ?? []).item, ...args.slice(1).flat()]);
    const isSpec = args.some((shape) => isSpecText(shape));
    return isCore ? (isSpec ? SPEC_TEXT : PLAIN) : isSpec ? SPEC_UNKNOWN : UNKNOWN;
  }

  arguments({ params, hash }: Call, scope: Scope, name = '', isTest = false): Shape[] {
    let known = scope;
    const positional = params.map((param, at) => {
      const isFallback = name === 'or' && at === params.length - 1;
      const shape = this.value(
        param,
        known,
        isTest || TESTS.includes(name) || (name === 'or' && !isFallback),
      );
      if (name === 'and') known = given(param, true, known);
      return shape;
    });
    return [...positional, ...(hash?.pairs ?? []).map(({ value }) => this.value(value, scope))];
  }

  /** Reports a name that cannot be called as it is. */
  refuse(name: string, node: hbs.AST.Node, scope: Scope): void {
    const { helpers, escapers, blocks } = this.#view.language;
    const kind = this.kindOf(name);
    const known = [
      ...Object.keys({ ...helpers, ...escapers, ...blocks }),
      ...CORE_BLOCKS,
      'lookup',
    ];
    const { message, fix }: TemplateFault = kind ? misuseOf(name, kind) : noSuchHelper(name, known);
    const code = kind ? 'misused-helper' : 'unknown-helper';
    this.#findings.add(placeOf(scope, node), { code, message, fix });
  }

  #checkComparison(params: hbs.AST.Expression[], args: Shape[], scope: Scope): void {
    const compared = comparison(params);
    if (!compared) return;
    const { path, value, node } = compared;
    const values = valuesOf(args[params.indexOf(path)] ?? UNKNOWN);
    const [place, code] = [placeOf(scope, node), 'impossible-value'];
    if (!values || values.includes(value)) {
      this.#findings.clear(place, code);
      return;
    }
    const message = `"${path.original}" is never ${JSON.stringify(value)} here.`;
    const fix = suggest(
      String(value),
      values.filter((allowed) => allowed !== undefined).map(String),
    );
    this.#findings.add(place, { code, message, fix }, false);
  }
}

function lookedUp([holder = UNKNOWN, key = UNKNOWN]: Shape[]): Shape {
  const found = valuesOf(key)?.flatMap((keyValue) => fieldOf(holder, String(keyValue)) ?? []);
  const shape = found ?? itemsOf(holder).item;
  return shape.length > 0 ? shape : UNKNOWN;
}
