import { unique } from '../../collections.js';
import type { Source, Sources } from '../../pack/sources.js';
import { parseTemplate } from '../../render/engine.js';
import { lineOf, noSuchPartial } from '../../render/failures.js';
import { partialsOf, shadowedBy } from '../../render/partials.js';
import { markerLine } from '../merge.js';
import { given } from './conditions.js';
import { CORE_BLOCKS, Expressions } from './expressions.js';
import type { Findings } from './findings.js';
import { inlinedIn, placeOf, type Scope } from './scope.js';
import {
  itemsOf,
  PLAIN,
  type Shape,
  struct,
  truthy,
  UNKNOWN,
  valuesOf,
  withFields,
} from './shape.js';
import type { View } from './view.js';
import { Visits } from './visits.js';
import { checkWritten } from './written.js';

type PartialCall = hbs.AST.PartialStatement | hbs.AST.PartialBlockStatement;

/** Goes through templates as rendering would, with shapes for values, and takes every branch. */
export class Walker {
  readonly expressions: Expressions;
  /** The templates that a walk has got to. */
  readonly reached = new Map<Source, hbs.AST.Program | undefined>();
  /** The names of the types that each starts with. */
  readonly sees = new Map<Source, string[]>();
  readonly #sources: Sources;
  readonly #partials: Map<string, Source>;
  readonly #view: View;
  readonly #findings: Findings;
  readonly #visits = new Visits();

  constructor(sources: Sources, view: View, findings: Findings) {
    this.#sources = sources;
    this.#partials = partialsOf(sources);
    this.#view = view;
    this.#findings = findings;
    this.expressions = new Expressions(view, findings);
  }

  /** Checks a template that starts with this context. */
  start(source: Source, context: Shape, root = this.#view.root): void {
    const frames = [struct({ root, path: PLAIN }, 'the @ variables')];
    const scope = { source, contexts: [context], frames, names: new Map(), inlined: new Map() };
    this.#enter(this.#parse(source), { ...scope, isDead: false });
  }

  #parse(source: Source): hbs.AST.Program | undefined {
    if (this.reached.has(source)) return this.reached.get(source);
    this.reached.set(source, undefined);
    // An open conflict is reported as that, and not as whatever its two sides add up to.
    if (source.pack === undefined && markerLine(source.text)) return undefined;
    try {
      this.reached.set(source, parseTemplate(source.text));
    } catch (error) {
      const place = { path: source.path, line: lineOf(error as Error) };
      this.#findings.add(place, { code: 'template-syntax', message: (error as Error).message });
    }
    return this.reached.get(source);
  }

  #enter(program: hbs.AST.Program | undefined, scope: Scope): void {
    const names = (scope.contexts.at(-1) ?? []).flatMap(
      (form) => (form.kind === 'struct' && (form.definition ?? form.name)) || [],
    );
    if (program === this.reached.get(scope.source))
      this.sees.set(scope.source, unique([...(this.sees.get(scope.source) ?? []), ...names]));
    if (program) this.#visits.once(program, scope, () => this.#program(program, scope));
  }

  #program(program: hbs.AST.Program | undefined, outer: Scope): void {
    const scope = { ...outer, inlined: new Map([...outer.inlined, ...inlinedIn(program, outer)]) };
    for (const node of program?.body ?? []) {
      if (node.type === 'BlockStatement') this.#block(node as hbs.AST.BlockStatement, scope);
      else if (node.type.startsWith('Partial')) this.#partial(node as PartialCall, scope);
      else if (node.type === 'MustacheStatement') {
        const mustache = node as hbs.AST.MustacheStatement;
        const shape = this.expressions.call(mustache, scope);
        checkWritten(shape, mustache, scope, this.#view, this.#findings);
      }
    }
  }

  #block(node: hbs.AST.BlockStatement, scope: Scope): void {
    const { path, params, hash, program, inverse } = node;
    const name = String(path.original);
    const kind = this.expressions.kindOf(name);
    const [param] = params;
    if (CORE_BLOCKS.includes(name) && param && params.length === 1) {
      const shape = this.expressions.value(param, scope, true);
      const [yes, no] = [given(param, true, scope), given(param, false, scope)];
      if (name === 'each') this.#each(program, shape, yes);
      else if (name === 'with') this.#within(program, truthy(shape), [truthy(shape)], yes);
      else this.#program(program, name === 'if' ? yes : no);
      this.#program(inverse, name === 'unless' ? yes : no);
      return;
    }
    if (!kind && params.length === 0 && !hash) {
      // `{{#field}}` is `each`, `with` or `if`, as the value turns out.
      const shape = truthy(this.expressions.value(path, scope, true));
      if (shape.some((form) => form.kind === 'list')) this.#each(program, shape, scope);
      else if (shape.every((form) => form.kind === 'scalar' && !form.spec))
        this.#program(program, scope);
      else this.#within(program, shape, [], scope);
    } else if (CORE_BLOCKS.includes(name)) {
      const message = `"${name}" takes exactly one argument.`;
      const fix = 'A call goes in brackets, as in {{#if (eq kind "enum")}}.';
      this.#findings.add(placeOf(scope, node), { code: 'misused-helper', message, fix });
      this.#within(program, UNKNOWN, [], scope);
    } else {
      const args = this.expressions.arguments(node, scope);
      if (kind === 'block') {
        checkWritten(
          args.flat().filter((form) => form.kind !== 'struct'),
          node,
          scope,
          this.#view,
          this.#findings,
        );
        this.#program(program, scope);
      } else {
        this.expressions.refuse(name, node, scope);
        this.#within(program, UNKNOWN, [], scope);
      }
    }
    this.#program(inverse, scope);
  }

  #each(program: hbs.AST.Program | undefined, list: Shape, scope: Scope): void {
    const { item, key } = itemsOf(list);
    const frame = withFields(scope.frames.at(-1) ?? [], {
      key,
      index: PLAIN,
      first: PLAIN,
      last: PLAIN,
    });
    this.#within(program, item, [item, key], { ...scope, frames: [...scope.frames, frame] });
  }

  #within(
    program: hbs.AST.Program | undefined,
    context: Shape,
    bound: Shape[],
    scope: Scope,
  ): void {
    const known = (shape: Shape = []): Shape => (shape.length > 0 ? shape : UNKNOWN);
    const names = new Map(scope.names);
    for (const [at, name] of (program?.blockParams ?? []).entries())
      names.set(name, known(bound[at]));
    this.#program(program, { ...scope, names, contexts: [...scope.contexts, known(context)] });
  }

  #partial(node: PartialCall, scope: Scope): void {
    const { name, params, hash } = node;
    const base = params[0]
      ? this.expressions.value(params[0], scope)
      : (scope.contexts.at(-1) ?? UNKNOWN);
    const added = hash?.pairs.map(({ key, value }) => [
      key,
      this.expressions.value(value, scope, true),
    ]);
    const context = added ? withFields(base, Object.fromEntries(added)) : base;
    const body = 'program' in node ? node.program : undefined;
    if (body)
      this.#program(body, {
        ...scope,
        contexts: params[0] || added ? [...scope.contexts, context] : scope.contexts,
      });

    const isChosen = name.type === 'SubExpression';
    const names = isChosen
      ? (valuesOf(this.expressions.value(name, scope)) ?? [])
      : [name.original];
    const inlined = new Map([...scope.inlined, ...inlinedIn(body, scope)]);
    const inner = { ...scope, contexts: [context], names: new Map(), inlined };
    for (const partialName of names.map(String).filter((text) => text !== '@partial-block')) {
      const source =
        partialName === 'original'
          ? shadowedBy(scope.source, this.#sources)
          : this.#partials.get(partialName);
      const local = inlined.get(partialName);
      if (local) this.#enter(local.program, { ...inner, source: local.source });
      else if (source) this.#enter(this.#parse(source), { ...inner, source });
      else if (!body && !isChosen) {
        const { message, fix } = noSuchPartial(partialName, [
          ...this.#partials.keys(),
          ...inlined.keys(),
        ]);
        this.#findings.add(placeOf(scope, node), { code: 'unknown-partial', message, fix });
      }
    }
  }
}
