import type { FileBuffer } from './file-buffer.js';
import { helpers as builtIn, isTruthy } from './helpers.js';

// Handlebars' runtime makes several objects and calls for each block and partial, which was most
// of the time that rendering took. This turns the everyday constructs of its syntax tree into
// plain loops and conditions. It is only for built-in templates, which tests hold to those
// constructs and to Handlebars' output.

/** What `@root`, `@index` and the like are read from. */
export type Frame = Record<string, unknown>;

/** Returns `out` with the template's text after it, less what it gave to `buffer`. */
export type Inlined = (context: unknown, data: Frame, out: string, buffer?: FileBuffer) => string;

/** How much text a list collects before a buffer takes it. */
const BATCH = 4000;

export interface Links {
  helpers: Record<string, (...args: never[]) => unknown>;
  /** The partial of that name, if there is one. Its `run` changes once it is compiled. */
  partial(name: string): { run: Inlined } | undefined;
}

/** Names such as `trim` and `keys`, which Handlebars reads only as a value's own properties. */
const BUILT_IN_MEMBERS = new Set(
  [Object, Array, String, Number].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
);

function ownProperty(value: unknown, key: string): unknown {
  const object = Object(value);
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

class Unsupported extends Error {}

/** Nothing for a template with a construct that only Handlebars has. */
export function inline(program: hbs.AST.Program, links: Links): Inlined | undefined {
  const writer = new Writer(links);
  try {
    const body = writer.program(program, {
      context: 'context',
      depths: '[context]',
      data: 'data',
      names: new Map(),
    });
    const names = writer.linked.map((_, at) => `link${at}`);
    // In brackets, a function is compiled at once and not parsed a second time.
    const source = `return (function (context, data, out, buffer) { let value; ${body} return out; });`;
    return new Function('isTruthy', 'indent', ...names, source)(isTruthy, indent, ...writer.linked);
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

/** Handlebars also indents empty lines. Skipping them here saves removing those spaces later. */
function indent(text: string, margin: string): string {
  let indented = '';
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, end);
    indented += line === '\n' ? line : margin + line;
    start = end;
  }
  return indented;
}

/** The generated code's expressions for what a template can read at one point. */
interface Scope {
  context: string;
  /** The list of contexts that `../` steps through, the innermost first. */
  depths: string;
  data: string;
  /** Block parameters. */
  names: Map<string, string>;
}

type Call = Pick<hbs.AST.MustacheStatement, 'path' | 'params'> & { hash?: hbs.AST.Hash };

class Writer {
  readonly linked: unknown[] = [];
  readonly #links: Links;
  #variables = 0;
  #parentReads = 0;

  constructor(links: Links) {
    this.#links = links;
  }

  program(program: hbs.AST.Program | undefined, scope: Scope): string {
    return (program?.body ?? []).map((node) => this.#statement(node, scope)).join('\n');
  }

  #statement(node: hbs.AST.Statement, scope: Scope): string {
    switch (node.type) {
      case 'CommentStatement':
        return '';
      case 'ContentStatement': {
        const { value } = node as hbs.AST.ContentStatement;
        return value === '' ? '' : `out += ${JSON.stringify(value)};`;
      }
      case 'MustacheStatement':
        return `out += ${this.#call(node as hbs.AST.MustacheStatement, scope)} ?? '';`;
      case 'PartialStatement':
        return this.#partial(node as hbs.AST.PartialStatement, scope);
      case 'BlockStatement':
        return this.#block(node as hbs.AST.BlockStatement, scope);
      default:
        throw new Unsupported();
    }
  }

  #block({ path, params, hash, program, inverse }: hbs.AST.BlockStatement, scope: Scope): string {
    const [param] = params;
    const name = path.original;
    const isOurs =
      ['if', 'unless', 'with', 'each'].includes(name) && !(name in this.#links.helpers);
    if (!param || params.length > 1 || hash || !isOurs || !program) throw new Unsupported();
    const value = this.#value(param, scope);
    const otherwise = this.program(inverse, scope);
    if (name === 'if' || name === 'unless') {
      const isTrue = `(value = ${value}) && (typeof value !== 'object' || isTruthy(value))`;
      const test = name === 'if' ? isTrue : `!(${isTrue})`;
      return `if (${test}) { ${this.program(program, scope)} } else { ${otherwise} }`;
    }
    const id = this.#variables++;
    const [item, frame] = [`item${id}`, `frame${id}`];
    const bound = (program.blockParams ?? []).map(
      (param, at) => [param, at ? `${frame}.key` : item] as const,
    );
    const names = new Map([...scope.names, ...bound]);
    const inner = {
      context: item,
      depths: `depths${id}`,
      data: name === 'each' ? frame : scope.data,
      names,
    };
    const body = this.#blockBody(program, inner, scope);
    if (name === 'with') {
      return `const ${item} = ${value}; if (isTruthy(${item}) || ${item} === 0) { ${body} } else { ${otherwise} }`;
    }
    const [list, keys, at, size] = ['list', 'keys', 'at', 'size'].map((word) => word + id);
    return `const ${list} = ${value};
      const ${keys} = Array.isArray(${list}) ? undefined : typeof ${list} === 'object' ? Object.keys(${list} ?? {}) : [];
      const ${size} = (${keys} ?? ${list}).length;
      const ${frame} = { root: data.root, path: data.path, _parent: ${scope.data}, key: 0, index: 0, first: true, last: true };
      for (let ${at} = 0; ${at} < ${size}; ${at}++) {
        ${frame}.key = ${keys} ? ${keys}[${at}] : ${at};
        ${frame}.index = ${at}; ${frame}.first = ${at} === 0; ${frame}.last = ${at} === ${size} - 1;
        const ${item} = ${list}[${frame}.key];
        ${body}
        if (buffer && out.length > ${BATCH}) { buffer.add(out); out = ''; }
      }
      if (${size} === 0) { ${otherwise} }`;
  }

  #blockBody(program: hbs.AST.Program, inner: Scope, outer: Scope): string {
    const readsBefore = this.#parentReads;
    const body = this.program(program, inner);
    if (this.#parentReads === readsBefore) return body;
    // As in Handlebars, a block is a level for `../` only if its context differs, by `!=`.
    const { context, depths } = inner;
    return `const ${depths} = ${context} != ${outer.depths}[0] ? [${context}, ...${outer.depths}] : ${outer.depths}; ${body}`;
  }

  #partial({ name, params, hash, indent: margin }: hbs.AST.PartialStatement, scope: Scope): string {
    const partial =
      name.type === 'SubExpression' ? undefined : this.#links.partial(String(name.original));
    if (!partial || params.length > 1) throw new Unsupported();
    const given = params[0] ? this.#value(params[0], scope) : scope.context;
    const context = hash ? `Object.assign({}, ${given}, ${this.#hash(hash, scope)})` : given;
    const call = `${this.#link(partial)}.run(${context}, ${scope.data}`;
    return margin
      ? `out += indent(${call}, ''), ${JSON.stringify(margin)});`
      : `out = ${call}, out, buffer);`;
  }

  #call({ path, params, hash }: Call, scope: Scope, mustBeHelper = false): string {
    if (path.type !== 'PathExpression') throw new Unsupported();
    const { original } = path as hbs.AST.PathExpression;
    const isHelper = Object.hasOwn(this.#links.helpers, original) && !scope.names.has(original);
    if (!isHelper) {
      if (params.length > 0 || hash || mustBeHelper) throw new Unsupported();
      return this.#value(path, scope);
    }
    const args = params.map((param) => this.#value(param, scope));
    const isComparison = this.#links.helpers[original] === builtIn.eq && args.length === 2;
    if (isComparison) return `(${args.join(' === ')})`;
    if (hash) args.push(this.#hash(hash, scope));
    return `${this.#link(this.#links.helpers[original])}(${args.join(', ')})`;
  }

  #hash({ pairs }: hbs.AST.Hash, scope: Scope): string {
    return `{ ${pairs.map(({ key, value }) => `[${JSON.stringify(key)}]: ${this.#value(value, scope)}`).join(', ')} }`;
  }

  #value(node: hbs.AST.Expression, scope: Scope): string {
    if (node.type === 'SubExpression')
      return this.#call(node as hbs.AST.SubExpression, scope, true);
    if (node.type !== 'PathExpression')
      return JSON.stringify((node as hbs.AST.StringLiteral).value) ?? 'undefined';
    const { data, depth, parts, original } = node as hbs.AST.PathExpression;
    const bound =
      data || /^(\.|this\b)/.test(original) ? undefined : scope.names.get(parts[0] ?? '');
    const start = data
      ? scope.data + '?._parent'.repeat(depth)
      : (bound ?? this.#context(depth, scope));
    return parts.slice(bound ? 1 : 0).reduce((owner, key) => this.#property(owner, key), start);
  }

  #context(depth: number, scope: Scope): string {
    if (depth === 0) return scope.context;
    this.#parentReads++;
    return `${scope.depths}[${depth}]`;
  }

  #property(owner: string, key: string): string {
    const quoted = JSON.stringify(key);
    return BUILT_IN_MEMBERS.has(key)
      ? `${this.#link(ownProperty)}(${owner}, ${quoted})`
      : `${owner}?.[${quoted}]`;
  }

  #link(value: unknown): string {
    if (!this.linked.includes(value)) this.linked.push(value);
    return `link${this.linked.indexOf(value)}`;
  }
}
