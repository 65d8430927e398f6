import { createRequire } from 'node:module';
import { SdkpressError } from '../diagnostics.js';
import { suggest } from '../nearest.js';
import type { BlockHelper, Helper } from '../pack/language.js';
import { prebuilt } from '../pack/prebuilt.js';
import type { Source, Sources } from '../pack/sources.js';
import { FileBuffer } from './file-buffer.js';
import { HandlebarsEngine } from './handlebars-engine.js';
import { type Frame, type Inlined, inline } from './inline.js';
import { partialsOf, withOriginalNamed } from './partials.js';
import type { Tracer } from './trace.js';

/** Handlebars' parser alone, which loads in a fraction of the time that all of it takes. */
export function parseTemplate(text: string): hbs.AST.Program {
  return createRequire(import.meta.url)('handlebars/dist/cjs/handlebars/compiler/base.js').parse(
    text,
  );
}

/**
 * Runs a pack's templates, each compiled on first use. Built-in ones go through the inline compiler.
 * Any other runs on Handlebars, and so does every partial that it calls.
 */
export class Engine {
  readonly #sources: Sources;
  readonly #tracer: Tracer | undefined;
  readonly #helpers: Record<string, Helper>;
  readonly #blocks: Record<string, BlockHelper>;
  readonly #partials: Map<string, Source>;
  readonly #templates = new Map<Source, { run: Inlined }>();
  readonly #texts = new Map<string, Source>();
  #handlebars: HandlebarsEngine | undefined;

  constructor(
    sources: Sources,
    helpers: Record<string, Helper>,
    blocks: Record<string, BlockHelper> = {},
    tracer?: Tracer,
  ) {
    this.#tracer = tracer;
    this.#blocks = blocks;
    this.#sources = sources;
    this.#helpers = helpers;
    this.#partials = partialsOf(sources);
  }

  /** A template's text, with its import notes. */
  render(name: string, context: unknown, data: Frame): string {
    return this.#run(name, context, data);
  }

  /** A text that is no file of the pack, such as a rule's `output`. */
  renderText(text: string, context: unknown, data: Frame): string {
    const source = this.#texts.get(text) ?? { name: text, path: text, text };
    this.#texts.set(text, source);
    return this.#runOnHandlebars(source, context, data);
  }

  /** The same for a whole file. */
  fill(name: string, context: unknown, data: Frame): FileBuffer {
    const buffer = new FileBuffer();
    buffer.add(this.#run(name, context, data, buffer));
    return buffer;
  }

  #run(name: string, context: unknown, data: Frame, buffer?: FileBuffer): string {
    const source = this.#source(name);
    if (!source.isBuiltIn || this.#tracer) return this.#runOnHandlebars(source, context, data);
    try {
      return this.#template(source).run(context, data, '', buffer);
    } catch (error) {
      // Inlined code tracks neither lines nor contexts. Rendering is pure, so Handlebars meets the
      // same failure and throws it with both. If it does not, the fault is the inline compiler's.
      this.#runOnHandlebars(source, context, data);
      throw error;
    }
  }

  #source(name: string): Source {
    const [source] = this.#sources.get(name) ?? [];
    if (source) return source;
    throw new SdkpressError({
      code: 'template-error',
      message: `The pack has no template "${name}".`,
      fix: suggest(name, this.#sources.keys()),
    });
  }

  #template(source: Source): { run: Inlined } {
    const template: { run: Inlined } = this.#templates.get(source) ?? {
      run: (...args) => {
        template.run = this.#compile(source);
        return template.run(...args);
      },
    };
    this.#templates.set(source, template);
    return template;
  }

  #compile(source: Source): Inlined {
    const inlined = source.isBuiltIn ? this.#inline(source) : undefined;
    return inlined ?? ((context, data, out) => out + this.#runOnHandlebars(source, context, data));
  }

  /** Nothing where the user's language module has replaced a block such as `each`. */
  #inline(source: Source): Inlined | undefined {
    const partial = (name: string): { run: Inlined } | undefined => {
      const found = this.#partials.get(name);
      return found && this.#template(found);
    };
    const text = withOriginalNamed(source, this.#sources);
    const program = prebuilt<hbs.AST.Program>(text) ?? parseTemplate(text);
    return inline(program, { helpers: this.#helpers, partial });
  }

  #runOnHandlebars(source: Source, context: unknown, data: Frame): string {
    this.#handlebars ??= new HandlebarsEngine(
      this.#sources,
      this.#helpers,
      this.#blocks,
      this.#tracer,
    );
    return this.#handlebars.run(source, context, { data });
  }
}
