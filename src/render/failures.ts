import { SdkpressError } from '../diagnostics.js';
import { isObject } from '../json.js';
import { suggest } from '../nearest.js';
import { shownPath } from '../pack/shown-path.js';
import type { Source } from '../pack/sources.js';
import { PARTIAL_CALL } from './partials.js';

/** What is wrong at one place in a template. */
export class TemplateFault extends Error {
  readonly fix?: string;
  lineNumber?: number;

  constructor(message: string, fix?: string) {
    super(message);
    this.fix = fix;
  }
}

/** For a name that is called in the other way than its `kind` allows. */
export function misuseOf(name: string, kind: 'helper' | 'block'): TemplateFault {
  return kind === 'block'
    ? new TemplateFault(`"${name}" needs a body.`, `Write {{#${name} …}}…{{/${name}}}.`)
    : new TemplateFault(
        `The helper "${name}" cannot open a block.`,
        `To test its result, write {{#if (${name} …)}}. A helper that takes a body belongs under "blocks" in the language module, as (body, ...args) => text.`,
      );
}

export function noSuchPartial(name: string, known: string[]): TemplateFault {
  if (name === 'original') {
    const fix = 'Give this file the name of one that `sdkpress templates list` shows.';
    return new TemplateFault('There is no partial "original": this file overrides nothing.', fix);
  }
  const names = known.filter((partial) => !/@\d+$/.test(partial));
  return new TemplateFault(`There is no partial "${name}".`, suggest(name, names));
}

export function noSuchHelper(name: string, known: string[]): TemplateFault {
  return new TemplateFault(`There is no helper "${name}".`, suggest(name, known));
}

/** The line of one of Handlebars' own errors. */
export function lineOf(error: Error & { lineNumber?: number }): number | undefined {
  return error.lineNumber ?? (Number(/error on line (\d+)/.exec(error.message)?.[1]) || undefined);
}

/** `trail` has the contexts that rendering was inside, the outermost first. */
export function explainFailure(
  error: Error,
  source: Source,
  trail: unknown[],
  known: { helpers: string[]; partials: string[] },
): SdkpressError {
  const partial = /^The partial "?(.+?)"? could not be found/.exec(error.message)?.[1];
  const helper = /unknown helper (\S+)/.exec(error.message)?.[1];
  let [fault, line]: [TemplateFault, number | undefined] = [error, lineOf(error)];
  if (partial !== undefined) {
    const name = partial.startsWith(`${source.name}@`) ? 'original' : partial;
    fault = noSuchPartial(name, known.partials);
    line = lineOfCall(source, name) ?? line;
  } else if (helper !== undefined) {
    fault = noSuchHelper(helper, known.helpers);
  } else if (error instanceof RangeError) {
    const fix = 'An override reaches the version that it shadows with {{> original}}.';
    fault = new TemplateFault('Partials call each other without end.', fix);
    line = lineOfCall(source, source.name.replace(/^partials\/|\.hbs$/g, '')) ?? line;
  }
  return new SdkpressError({
    code: 'template-error',
    message: `The template ${source.name} failed${subjectOf(trail)}: ${fault.message}`,
    fix: fault.fix,
    file: shownPath(source.path),
    line,
  });
}

function lineOfCall({ text }: Source, partial: string): number | undefined {
  const call = [...text.matchAll(PARTIAL_CALL)].find(([, name]) => name === partial);
  return call && text.slice(0, call.index).split('\n').length;
}

/** A field that, beside `id`, only that kind of node has. */
const KINDS = { origin: 'type', responses: 'operation', groups: 'group' };

/** The innermost type, operation or group, and the part of it that was being written. */
function subjectOf(trail: unknown[]): string {
  let [owner, part, pointer] = ['', '', ''];
  for (const node of trail.filter(isObject)) {
    const [, kind] = Object.entries(KINDS).find(([field]) => field in node) ?? [];
    const name = node.name ?? node.identifier;
    if (kind && typeof node.id === 'string') [owner, part] = [`the ${kind} "${node.id}"`, ''];
    else if (typeof name === 'string') part = `"${name}"`;
    if (typeof node.pointer === 'string') pointer = ` (${node.pointer})`;
  }
  const subject = [part, owner].filter(Boolean).join(' of ');
  return subject === '' ? '' : ` on ${subject}${pointer}`;
}
