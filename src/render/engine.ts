import { createRequire } from 'node:module';
import { SdkpressError } from '../diagnostics.js';
import { suggest } from '../nearest.js';
import type { BlockHelper, Helper } from '../pack/language.js';
import { prebuilt } from '../pack/prebuilt.js';
import type { Source, Sources } from '../pack/sources.js';
import { FullEngine } from './full-engine.js';
import { type Frame, type Inlined, inline } from './inline.js';
import { partialsOf, withOriginalNamed } from './partials.js';
import { Sheet } from './sheet.js';

/** Handlebars' parser alone, which loads in a fraction of the time that all of it takes. */
export function parseTemplate(text: string): hbs.AST.Program {
  return createRequire(import.meta.url)('handlebars/dist/cjs/handlebars/compiler/base.js').parse(
    text,
  );
}

/** Runs a pack's templates. Each is compiled once, when it is first used. */
export class Engine {
  readonly #sources: Sources;
  readonly #helpers: Record<string, Helper>;
  readonly #blocks: Record<string, BlockHelper>;
  readonly #partials: Map<string, Source>;
  readonly #templates = new Map<Source, { run: Inlined }>();
  #full: FullEngine | undefined;

  constructor(
    sources: Sources,
    helpers: Record<string, Helper>,
    blocks: Record<string, BlockHelper> = {},
  ) {
    this.#blocks = blocks;
    this.#sources = sources;
    this.#helpers = helpers;
    this.#partials = partialsOf(sources);
  }

  /** A template's text, with its import notes. */
  render(name: string, context: unknown, data: Frame): string {
    const source = this.#source(name);
    try {
      return this.#template(source).run(context, data, '');
    } catch {
      return this.#fullEngine().run(source, context, { data });
    }
  }

  /** The same for a whole file. */
  fill(name: string, context: unknown, data: Frame): Sheet {
    const source = this.#source(name);
    let sheet = new Sheet();
    try {
      sheet.add(this.#template(source).run(context, data, '', sheet));
    } catch {
      // Rendering is pure, so the full engine meets the same fault, and it knows where.
      sheet = new Sheet();
      sheet.add(this.#fullEngine().run(source, context, { data }));
    }
    return sheet;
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
    const partial = (name: string): { run: Inlined } | undefined => {
      const found = this.#partials.get(name);
      return found && this.#template(found);
    };
    const text = withOriginalNamed(source, this.#sources);
    const program = prebuilt<hbs.AST.Program>(text) ?? parseTemplate(text);
    return (
      inline(program, { helpers: this.#helpers, partial }) ??
      ((context, data, out) => out + this.#fullEngine().run(source, context, { data }))
    );
  }

  #fullEngine(): FullEngine {
    this.#full ??= new FullEngine(this.#sources, this.#helpers, this.#blocks);
    return this.#full;
  }
}
