import { createRequire } from 'node:module';
import type Handlebars from 'handlebars';
import { SdkpressError } from '../diagnostics.js';
import { isObject } from '../json.js';
import { suggest } from '../nearest.js';
import type { Helper } from '../pack/language.js';
import type { Source, Sources } from '../pack/sources.js';
import { displayPath } from '../text/display-path.js';
import { partialsOf, withOriginalNamed } from './partials.js';

type Template = Handlebars.TemplateDelegate;
type Located = Handlebars.HelperOptions & { loc?: { start: { line: number } } };

/** Handlebars itself. It runs the templates that `inline` cannot, and explains any that fails. */
export class FullEngine {
  // The plain entry point also hooks into `require` and loads a source-map library.
  readonly #handlebars: typeof Handlebars = createRequire(import.meta.url)(
    'handlebars/dist/handlebars.min.js',
  ).create();
  readonly #sources: Sources;
  readonly #compiled = new Map<Source, Template>();
  readonly #knownHelpers: Record<string, true> = {};

  constructor(sources: Sources, helpers: Record<string, Helper>) {
    this.#sources = sources;
    for (const [name, helper] of Object.entries(helpers)) {
      this.#knownHelpers[name] = true;
      this.#handlebars.registerHelper(name, adapt(name, helper));
    }
    for (const [name, source] of partialsOf(sources)) {
      this.#handlebars.registerPartial(name, (context, options) =>
        this.run(source, context, options),
      );
    }
  }

  run(source: Source, context: unknown, options?: Handlebars.RuntimeOptions): string {
    try {
      return (this.#compiled.get(source) ?? this.#compile(source))(context, options);
    } catch (error) {
      throw error instanceof SdkpressError ? error : this.#explain(error as Error, source, context);
    }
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

  #explain(
    error: Error & { lineNumber?: number },
    source: Source,
    context: unknown,
  ): SdkpressError {
    const partial = /^The partial (.+) could not be found/.exec(error.message)?.[1];
    const helper = /unknown helper (\S+)/.exec(error.message)?.[1];
    let [problem, fix, line] = [error.message, undefined as string | undefined, error.lineNumber];
    if (partial !== undefined) {
      const name = partial.startsWith(`${source.name}@`) ? 'original' : partial;
      problem = `There is no partial "${name}".`;
      fix = suggest(name, Object.keys(this.#handlebars.partials));
      line =
        source.text.split('\n').findIndex((text) => text.includes('>') && text.includes(name)) + 1;
    } else if (helper !== undefined) {
      problem = `There is no helper "${helper}".`;
      fix = suggest(helper, Object.keys(this.#knownHelpers));
    }
    const subject = isObject(context) && (context.id ?? context.name);
    const place =
      isObject(context) && typeof context.pointer === 'string' ? ` (${context.pointer})` : '';
    return new SdkpressError({
      code: 'template-error',
      message: `The template ${source.name} failed${subject ? ` on "${subject}"${place}` : ''}: ${problem}`,
      fix,
      file: displayPath(source.path, process.cwd()),
      line: line || Number(/error on line (\d+)/.exec(error.message)?.[1]) || undefined,
    });
  }
}

/** Spares a helper Handlebars' own last argument, and notes the line where it fails. */
function adapt(name: string, helper: Helper): Handlebars.HelperDelegate {
  return (...args: unknown[]) => {
    const { hash, loc } = args.pop() as Located;
    if (Object.keys(hash).length > 0) args.push(hash);
    try {
      return (helper as (...given: unknown[]) => unknown)(...args);
    } catch (cause) {
      const error = new Error(`The helper "${name}" threw: ${(cause as Error).message}`, { cause });
      throw Object.assign(error, { lineNumber: loc?.start.line });
    }
  };
}
