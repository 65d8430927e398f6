import type { Diagnostic } from '../diagnostics.js';
import type { ViewModel } from '../model/view-model.js';
import type { Language, PackOptions } from '../pack/language.js';
import type { FileRule } from '../pack/manifest.js';
import type { Sources } from '../pack/sources.js';
import { plain } from '../pack/toolkit/imports.js';
import type { OutputFile } from '../write/output-file.js';
import { Engine } from './engine.js';
import type { FileBuffer } from './file-buffer.js';
import { allFileJobs, type FileJob, type PathWriter } from './file-rules.js';
import { escapers, helpers } from './helpers.js';
import type { Tracer } from './trace.js';

/** A pack with all that rendering needs already in memory. */
export interface ReadyPack {
  name: string;
  files: FileRule[];
  options: PackOptions;
  sources: Sources;
  /** Those of the packs that it extends, then its own, then the user's. */
  languages: Language[];
  /** Whether the last of those is a templates folder's. */
  hasUserLanguage?: boolean;
  locks: Record<string, string>;
  /** The option that all packs have, unless the pack has one of its own by that name. */
  header?: string;
  /** About the user's overrides and lock files. */
  warnings: Diagnostic[];
}

export interface PreparedPack extends ReadyPack {
  /** What its templates see. */
  view: object;
  /** All of its language modules as one; for an add-on, on top of its host's. */
  language: Language;
}

/** The views of a target's pack and of its add-ons, in that order. */
export function preparePacks(
  model: ViewModel,
  [main, ...others]: [ReadyPack, ...ReadyPack[]],
  diagnostics: Diagnostic[],
): PreparedPack[] {
  const addons = Object.fromEntries(others.map(({ name, options }) => [name, options]));
  const fromAddons = Object.fromEntries(
    others.map(({ name, options, languages }) => [
      name,
      combine(languages).forHost?.({ model, options }),
    ]),
  );
  const prepare = (pack: ReadyPack, host?: PreparedPack): PreparedPack => {
    const { options } = pack;
    diagnostics.push(...pack.warnings);
    const runtime: Record<string, string> = {};
    for (const [name, [source]] of pack.sources) {
      if (source && name.startsWith('runtime/'))
        runtime[name.slice('runtime/'.length)] = source.text;
    }
    let view: object = host?.view ?? { ...model, options };
    for (const language of pack.languages) {
      const added = language.prepare?.({
        model,
        options,
        base: view,
        addons,
        fromAddons,
        locks: pack.locks,
        runtime,
        warn: (finding) => diagnostics.push({ ...finding, severity: 'warning' }),
      });
      view = { ...view, ...added };
    }
    // The host's partials and import lines read the host's options.
    if (host) view = { ...view, options: { ...host.options, ...options } };
    const ofPacks = pack.hasUserLanguage ? pack.languages.slice(0, -1) : pack.languages;
    const base = combine([host?.language ?? { helpers, escapers }, ...ofPacks]);
    const ofUser = pack.languages.slice(ofPacks.length).map((own) => afterPack(own, base));
    const language = combine([base, ...ofUser]);
    return { ...pack, view, language };
  };
  const host = prepare(main);
  return [host, ...others.map((addon) => prepare(addon, host))];
}

/** The last module to define a name wins, and decides whether it is a helper, escaper or block. */
export function combine(languages: Language[]): Language {
  const merged = <T>(parts: (T | undefined)[]): T => Object.assign({}, ...parts);
  const table = <Key extends 'helpers' | 'escapers' | 'blocks'>(key: Key): Language[Key] => {
    const entries = new Map<string, unknown>();
    for (const language of languages) {
      const names = Object.keys({ ...language.helpers, ...language.escapers, ...language.blocks });
      for (const name of names) entries.delete(name);
      for (const [name, helper] of Object.entries(language[key] ?? {})) entries.set(name, helper);
    }
    return Object.fromEntries(entries) as Language[Key];
  };
  return {
    ...merged(languages),
    helpers: table('helpers'),
    escapers: table('escapers'),
    blocks: table('blocks'),
  };
}

/** A user's module adds to the pack's parts, which an SDK needs in order to work. */
function afterPack(own: Language, pack: Language): Language {
  const { finish, imports, merge, specPath } = own;
  return {
    ...own,
    ...(finish && {
      finish: (text, path, view) => finish(pack.finish?.(text, path, view) ?? text, path, view),
    }),
    ...(imports && { imports: (...args) => ({ ...pack.imports?.(...args), ...imports(...args) }) }),
    ...(merge && {
      merge: (...args) => merge(...args) ?? pack.merge?.(...args) ?? { content: args[0] },
    }),
    ...(specPath && { specPath: (view) => specPath(view) ?? pack.specPath?.(view) }),
  };
}

function engineOf({ sources, language }: PreparedPack, tracer?: Tracer): Engine {
  return new Engine(
    sources,
    { ...language.helpers, ...language.escapers },
    language.blocks,
    tracer,
  );
}

export function pathWriter(pack: PreparedPack, engine = engineOf(pack)): PathWriter {
  return (tag, context) => plain(engine.renderText(tag, context, { root: pack.view, path: '' }));
}

/** With `only`, just the file of that path. */
export function renderPack(pack: PreparedPack, tracer?: Tracer, only?: string): OutputFile[] {
  const { view, language, sources } = pack;
  const engine = engineOf(pack, tracer);

  const fill = (job: Extract<FileJob, { template: string }>): FileBuffer => {
    const data = { root: view, path: job.path };
    tracer?.startFile(job.path);
    return engine.fill(job.template, job.context, data).finish((modules) => {
      const context = language.imports?.(modules, job.path, view) ?? { modules };
      return engine.render('partials/imports.hbs', context, data);
    });
  };

  const all = allFileJobs(pack.files, view, sources, pathWriter(pack));
  return all
    .filter(({ path }) => path === (only ?? path))
    .map((job): OutputFile => {
      const { path, rule } = job;
      const { ownership = 'generated' } = rule;
      if ('template' in job && ownership === 'generated' && !language.finish)
        return { path, content: fill(job).bytes(), ownership };
      const text = 'runtime' in job ? job.runtime.text : fill(job).text();
      const content = language.finish?.(text, path, view) ?? text;
      // As bytes, a finished file is no more work for the garbage collector.
      if (ownership === 'generated' || ownership === 'once')
        return { path, content: Buffer.from(content), ownership };
      const merge = (existing: string) =>
        ownership === 'lock'
          ? { content }
          : (language.merge?.(existing, content, path) ?? { content: existing });
      return { path, content, ownership: 'merged', merge };
    });
}
