import type Handlebars from 'handlebars';
import { SdkpressError } from '../diagnostics.js';
import type { BlockHelper, Helper } from '../pack/language.js';
import type { Source, Sources } from '../pack/sources.js';
import { imported, takeImports } from '../pack/toolkit/imports.js';
import { createHandlebars } from './create-handlebars.js';
import { explainFailure, misuseOf, TemplateFault } from './failures.js';
import { partialsOf, withOriginalNamed } from './partials.js';
import type { Tracer } from './trace.js';

type Template = Handlebars.TemplateDelegate;
type Options = Omit<Handlebars.HelperOptions, 'fn'> & {
  fn?: Template;
  loc?: { start: { line: number } };
};
type Call = (context: unknown, args: unknown[], options: Options) => unknown;

/** Far more than templates need, and well short of the stack's end, where Node can crash. */
const MAX_NESTING = 400;

/** A view may hold class instances, so getters are readable. Methods are not, and log nothing. */
const PROTOTYPE_ACCESS = { allowProtoPropertiesByDefault: true, allowProtoMethodsByDefault: false };

/** Handlebars itself. It runs every template that is not built in, and explains any that fails. */
export class HandlebarsEngine {
  readonly #handlebars = createHandlebars();
  readonly #sources: Sources;
  readonly #tracer: Tracer | undefined;
  readonly #compiled = new Map<Source, Template>();
  readonly #knownHelpers: Record<string, true> = {};
  /** The contexts that rendering is inside, the outermost first. A failure leaves them in place. */
  readonly #trail: unknown[] = [];

  constructor(
    sources: Sources,
    helpers: Record<string, Helper>,
    blocks: Record<string, BlockHelper> = {},
    tracer?: Tracer,
  ) {
    this.#tracer = tracer;
    this.#sources = sources;
    for (const name of ['each', 'with', 'if', 'unless']) {
      const builtIn = this.#handlebars.helpers[name];
      this.#register(name, (context, args, options) => {
        const { fn } = options;
        if (!fn) throw misuseOf(name, 'block');
        const traced: Template = (inner, rest) => this.#within(inner, () => fn(inner, rest));
        return builtIn && Reflect.apply(builtIn, context, [...args, { ...options, fn: traced }]);
      });
    }
    for (const [name, helper] of Object.entries(helpers)) {
      this.#register(name, (_, args, { fn, hash }) => {
        if (fn) throw misuseOf(name, 'helper');
        return invoke(name, helper, args, hash);
      });
    }
    for (const [name, block] of Object.entries(blocks)) this.#register(name, asBlock(name, block));
    for (const [name, source] of partialsOf(sources)) {
      this.#handlebars.registerPartial(name, (context, options) =>
        this.run(source, context, options),
      );
    }
  }

  run(source: Source, context: unknown, options?: Handlebars.RuntimeOptions): string {
    const depth = this.#trail.length;
    try {
      const template = this.#compiled.get(source) ?? this.#compile(source);
      const render = (): string => template(context, { ...options, ...PROTOTYPE_ACCESS });
      return this.#within(context, () => this.#tracer?.record(source, context, render) ?? render());
    } catch (error) {
      const trail = [...this.#trail];
      this.#trail.length = depth;
      if (error instanceof SdkpressError) throw error;
      throw explainFailure(error as Error, source, trail, {
        helpers: Object.keys(this.#knownHelpers),
        partials: Object.keys(this.#handlebars.partials),
      });
    }
  }

  #within(context: unknown, render: () => string): string {
    if (this.#trail.push(context) > MAX_NESTING) throw new RangeError();
    const text = render();
    this.#trail.pop();
    return text;
  }

  /** A failure gets the line of the innermost call. */
  #register(name: string, call: Call): void {
    this.#knownHelpers[name] = true;
    this.#handlebars.registerHelper(name, function (this: unknown, ...args: unknown[]) {
      const options = args.pop() as Options;
      try {
        return call(this, args, options);
      } catch (error) {
        (error as TemplateFault).lineNumber ??= options.loc?.start.line;
        throw error;
      }
    });
  }

  #compile(source: Source): Template {
    const template = this.#handlebars.compile(withOriginalNamed(source, this.#sources), {
      noEscape: true,
      knownHelpers: this.#knownHelpers,
      knownHelpersOnly: true,
    });
    this.#compiled.set(source, template);
    return template;
  }
}

/** A helper gets named arguments only where there are any, and never Handlebars' own options. */
function invoke(name: string, helper: Helper, args: unknown[], hash: object): unknown {
  try {
    return Reflect.apply(helper, undefined, Object.keys(hash).length > 0 ? [...args, hash] : args);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new TemplateFault(`The helper "${name}" threw: ${reason}`);
  }
}

/** The body reaches the helper as plain text, and what it imports is noted on the result. */
function asBlock(name: string, block: BlockHelper): Call {
  return (context, args, { fn, inverse, hash }) => {
    // As in the inline compiler, the name alone is a field.
    if (!fn && args.length === 0) return (context as Record<string, unknown> | undefined)?.[name];
    if (!fn) throw misuseOf(name, 'block');
    const { text, modules } = takeImports(fn(context));
    const result = invoke(name, block as Helper, [text, ...args], hash);
    if (result === undefined) return inverse(context);
    const body = String(result);
    const notes = modules.flatMap(({ from, names }) =>
      names.map((symbol) => imported('', from, symbol)),
    );
    return body === '' ? body : notes.join('') + body;
  };
}
