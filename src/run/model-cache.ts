import { isDeepStrictEqual } from 'node:util';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import { type BuiltModel, buildModel } from '../model/build.js';
import type { ModelSettings } from '../model/settings.js';
import type { ViewModel } from '../model/view-model.js';
import type { Spec } from '../spec/spec.js';
import { locateErrors } from './locate.js';

/** Builds a spec's view-model once for all targets that have the same settings. */
export class ModelCache {
  readonly #spec: Spec;
  readonly #warn: (warning: Diagnostic) => void;
  readonly #entries: { settings: ModelSettings; built: BuiltModel }[] = [];

  constructor(spec: Spec, warn: (warning: Diagnostic) => void) {
    this.#spec = spec;
    this.#warn = warn;
  }

  /** Throws the model's errors on every call, and reports its warnings on the first. */
  get(settings: ModelSettings): ViewModel {
    let built = this.#entries.find((entry) => isDeepStrictEqual(entry.settings, settings))?.built;
    if (!built) {
      built = this.#build(settings);
      this.#entries.push({ settings, built });
      for (const found of built.diagnostics) if (found.severity === 'warning') this.#warn(found);
    }
    const errors = built.diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw locateErrors(this.#spec, errors);
    return built.model;
  }

  #build(settings: ModelSettings): BuiltModel {
    try {
      return buildModel(this.#spec, settings);
    } catch (error) {
      throw error instanceof SdkpressError ? locateErrors(this.#spec, error.diagnostics) : error;
    }
  }
}
