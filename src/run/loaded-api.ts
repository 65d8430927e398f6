import { isDeepStrictEqual } from 'node:util';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import { type BuiltModel, buildModel } from '../model/build.js';
import type { Shaping } from '../model/shaping.js';
import type { ViewModel } from '../model/view-model.js';
import { loadSpec } from '../spec/load.js';
import type { Spec } from '../spec/spec.js';
import type { Job } from './select.js';

/** Finding lines means scanning the spec again, which a large one pays for only when it matters. */
const LARGEST_SPEC_WITH_FREE_LINES = 500_000;

/** A spec that is read once, and modelled once for all targets that shape it alike. */
export class LoadedApi {
  readonly spec: Spec;
  /** Warnings from modelling and rendering, with pointers into the loaded document. */
  readonly warnings: Diagnostic[] = [];
  readonly #models: { shaping: Shaping; built: BuiltModel }[] = [];

  static async load({ input, baseDir, allowRefs }: Job): Promise<LoadedApi> {
    return new LoadedApi(await loadSpec(input, { baseDir, allowRefs }));
  }

  constructor(spec: Spec) {
    this.spec = spec;
  }

  model(shaping: Shaping): ViewModel {
    let built = this.#models.find((known) => isDeepStrictEqual(known.shaping, shaping))?.built;
    if (!built) {
      built = this.#build(shaping);
      this.#models.push({ shaping, built });
      for (const own of built.diagnostics) if (own.severity === 'warning') this.warnings.push(own);
    }
    const errors = built.diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw this.#located(errors);
    return built.model;
  }

  /** All warnings so far, each once, at the places that the user wrote. */
  locatedWarnings(wantsLines = false): Diagnostic[] {
    const byText = new Map(this.warnings.map((own) => [`${own.pointer} ${own.message}`, own]));
    const lines = wantsLines || this.spec.size <= LARGEST_SPEC_WITH_FREE_LINES;
    return [...this.spec.diagnostics, ...this.#locate([...byText.values()], lines)];
  }

  #build(shaping: Shaping): BuiltModel {
    try {
      return buildModel(this.spec, shaping);
    } catch (error) {
      throw error instanceof SdkpressError ? this.#located(error.diagnostics) : error;
    }
  }

  #located(errors: Diagnostic[]): SdkpressError {
    return new SdkpressError(this.#locate(errors, true));
  }

  #locate(diagnostics: Diagnostic[], lines: boolean): Diagnostic[] {
    const isInSpec = (own: Diagnostic): boolean =>
      own.pointer !== undefined && own.file === undefined;
    const located = this.spec.locate(diagnostics.filter(isInSpec), { lines });
    return [...diagnostics.filter((own) => !isInSpec(own)), ...located];
  }
}
