import { isDeepStrictEqual } from 'node:util';
import type { Target } from '../config/select.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import { type BuiltModel, buildModel } from '../model/build.js';
import type { NameLock } from '../model/lock/name-lock.js';
import type { ModelSettings } from '../model/settings.js';
import type { Spec } from '../spec/spec.js';
import { locateErrors } from './locate.js';
import { readNameLock } from './name-lock.js';

/** Builds a spec's view-model once for all targets that have the same settings and names. */
export class ModelCache {
  readonly #spec: Spec;
  readonly #warn: (warning: Diagnostic) => void;
  readonly #entries: { inputs: unknown[]; built: BuiltModel }[] = [];

  constructor(spec: Spec, warn: (warning: Diagnostic) => void) {
    this.#spec = spec;
    this.#warn = warn;
  }

  /** Throws the model's errors on every call, and reports its warnings on the first. */
  get(settings: ModelSettings, lock?: NameLock): BuiltModel {
    const inputs = [settings, lock];
    let built = this.#entries.find((entry) => isDeepStrictEqual(entry.inputs, inputs))?.built;
    if (!built) {
      built = this.#build(settings, lock);
      this.#entries.push({ inputs, built });
      for (const found of built.diagnostics) if (found.severity === 'warning') this.#warn(found);
    }
    const errors = built.diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw locateErrors(this.#spec, errors);
    return built;
  }

  /** With the names that the lock in the target's output holds. */
  forTarget(target: Target): BuiltModel {
    return this.get(target.modelSettings, readNameLock(target, this.#warn));
  }

  #build(settings: ModelSettings, lock: NameLock | undefined): BuiltModel {
    try {
      return buildModel(this.#spec, settings, lock);
    } catch (error) {
      throw error instanceof SdkpressError ? locateErrors(this.#spec, error.diagnostics) : error;
    }
  }
}
