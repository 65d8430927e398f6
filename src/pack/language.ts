import type { Finding } from '../diagnostics.js';
import type { JsonValue } from '../json.js';
import type { ViewModel } from '../model/view-model.js';
import type { Merged } from '../write/output-file.js';

export type PackOptions = Record<string, JsonValue | undefined>;

export interface PrepareInput<Options = PackOptions, Base = unknown> {
  /** Shared with other targets, so it must not be changed. */
  model: ViewModel;
  /** Checked against the manifest, with defaults filled in. */
  options: Options;
  /** The view of the pack that this one extends, or is an add-on for. It must not be changed either. */
  base: Base;
  /** The options of each add-on of this target, by its name. */
  addons: Record<string, PackOptions>;
  /** What the `forHost` of each add-on returned, by the add-on's name. */
  fromAddons?: Record<string, unknown>;
  /** The text of each file with `ownership: lock` that is in the output already, by its path. */
  locks: Record<string, string | undefined>;
  /** The pack's runtime files as overridden, by their paths within `runtime/`. */
  runtime: Record<string, string>;
  /** Reports what this language has to drop, widen or rename. */
  warn(finding: Finding): void;
}

/** The names that a file uses from one module, sorted. */
export interface ImportedModule {
  from: string;
  names: string[];
}

/** Gets its template's arguments, and then the named ones as an object if there are any. */
export type Helper = (...args: never[]) => unknown;

/** Gets its rendered body and then its arguments. Returning nothing chooses the `{{else}}` part. */
export type BlockHelper = (body: string, ...args: never[]) => string | undefined;

/** What a pack's `language.ts` exports by default. Every part is optional, and all are pure. */
export interface Language<Options = PackOptions, View extends object = object, Base = unknown> {
  /** Adds identifiers and type expressions to the view-model. Templates see the result. */
  prepare?(input: PrepareInput<Options, Base>): View;
  /** For an add-on: runs before its host's `prepare`, which gets the result in `fromAddons`. */
  forHost?(input: Pick<PrepareInput<Options>, 'model' | 'options'>): unknown;
  helpers?: Record<string, Helper>;
  /** Helpers that make the spec's text safe to write in a string, a comment and so on. */
  escapers?: Record<string, Helper>;
  /** Helpers that take a body: `{{#name}}…{{/name}}`. */
  blocks?: Record<string, BlockHelper>;
  /** Turns what a file turned out to use into the context of the `imports` partial. */
  imports?(modules: ImportedModule[], path: string, view: View): object;
  /** The last touch to each file, runtime files included. */
  finish?(text: string, path: string, view: View): string;
  /** Asks for the spec as a JSON file at this path, without what the target's filter leaves out. */
  specPath?(view: View): string | undefined;
  /** Brings a file with `ownership: merged` up to date. */
  merge?(existing: string, generated: string, path: string): Merged;
}

/** Gives a language module its types. */
export function defineLanguage<Options = PackOptions, View extends object = object, Base = unknown>(
  language: Language<Options, View, Base>,
): Language<Options, View, Base> {
  return language;
}
