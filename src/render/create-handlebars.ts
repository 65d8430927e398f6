import { createRequire } from 'node:module';
import type Handlebars from 'handlebars';

/** The part of Handlebars' compiler API that we extend. Its own types leave it out. */
interface CodeGenerator {
  compiler: new () => CodeGenerator;
  appendToBuffer(source: unknown, ...rest: unknown[]): unknown;
}

/** An environment of its own, whose helpers and partials no other pack sees. */
export function createHandlebars(): typeof Handlebars {
  // The plain entry point also hooks into `require` and loads a source-map library.
  const handlebars = createRequire(import.meta.url)('handlebars/dist/handlebars.min.js').create();
  const Base: new () => CodeGenerator = handlebars.JavaScriptCompiler;

  // Without HTML escaping, Handlebars joins raw values with `+`: `{{a}}{{b}}` would add numbers.
  class TextCompiler extends Base {
    override compiler = TextCompiler;

    override appendToBuffer(source: unknown, ...rest: unknown[]): unknown {
      return super.appendToBuffer(['"" + (', source, ')'].flat(), ...rest);
    }
  }
  handlebars.JavaScriptCompiler = TextCompiler;
  return handlebars;
}
