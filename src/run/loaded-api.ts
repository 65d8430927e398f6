import { isDeepStrictEqual } from 'node:util';
import type { Job, Reading } from '../config/select.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import type { JsonObject } from '../json.js';
import { type BuiltModel, buildModel } from '../model/build.js';
import type { ModelSettings } from '../model/settings.js';
import type { ViewModel } from '../model/view-model.js';
import { bundleSpec, upgradeSpec } from '../spec/load.js';
import { type Input, readInput } from '../spec/read/input.js';
import type { Spec } from '../spec/spec.js';

/** Finding lines means scanning the spec again, which a large one pays for only when it matters. */
const LARGEST_SPEC_WITH_FREE_LINES = 500_000;

type SpecJob = Pick<Job, 'input' | 'baseDir' | 'allowRefs' | 'reading' | 'targets'>;

interface Origin {
  job: SpecJob;
  input: Input;
  versions: LoadedApi[];
}

/** A spec that is read once, and modelled once for all targets that shape it alike. */
export class LoadedApi {
  readonly spec: Spec;
  /** In one file and in its own version, before any overlay. */
  readonly bundled: JsonObject;
  /** Warnings from modelling and rendering, with pointers into the loaded document. */
  readonly warnings: Diagnostic[] = [];
  readonly #origin: Origin;
  readonly #reading: Reading;
  readonly #models: { modelSettings: ModelSettings; built: BuiltModel }[] = [];

  /** The spec as the job's first target reads it. */
  static async load(job: SpecJob): Promise<LoadedApi> {
    const origin = { job, input: await readInput(job.input, job.baseDir), versions: [] };
    return LoadedApi.#read(origin, (job.targets[0] ?? job).reading);
  }

  static async #read(origin: Origin, reading: Reading): Promise<LoadedApi> {
    const { overlays, specVersion } = reading;
    const { baseDir, allowRefs } = origin.job;
    const bundled = await bundleSpec(origin.input, { baseDir, allowRefs, specVersion });
    const corrected =
      overlays.length === 0
        ? bundled
        : await (await import('../spec/overlay.js')).applyOverlays(bundled, overlays);
    return new LoadedApi(origin, reading, upgradeSpec(corrected), bundled.document);
  }

  private constructor(origin: Origin, reading: Reading, spec: Spec, bundled: JsonObject) {
    this.spec = spec;
    this.bundled = bundled;
    this.#origin = origin;
    this.#reading = reading;
    origin.versions.push(this);
  }

  /** The same input, with a target's own overlays and version. */
  async as(reading: Reading): Promise<LoadedApi> {
    const known = this.#origin.versions.find((own) => isDeepStrictEqual(own.#reading, reading));
    return known ?? LoadedApi.#read(this.#origin, reading);
  }

  /** Each way in which the input has been read so far. */
  versions(): LoadedApi[] {
    return this.#origin.versions;
  }

  model(modelSettings: ModelSettings): ViewModel {
    let built = this.#models.find((known) =>
      isDeepStrictEqual(known.modelSettings, modelSettings),
    )?.built;
    if (!built) {
      built = this.#build(modelSettings);
      this.#models.push({ modelSettings, built });
      for (const own of built.diagnostics) if (own.severity === 'warning') this.warnings.push(own);
    }
    const errors = built.diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw this.#located(errors);
    return built.model;
  }

  /** All warnings so far, of every version, each once, at the places that the user wrote. */
  locatedWarnings(wantsLines = false): Diagnostic[] {
    const lines = wantsLines || this.spec.size <= LARGEST_SPEC_WITH_FREE_LINES;
    const all = this.versions().flatMap((own) => [
      ...own.spec.diagnostics,
      ...own.#locate(own.warnings, lines),
    ]);
    return [
      ...new Map(all.map((own) => [`${own.file} ${own.pointer} ${own.message}`, own])).values(),
    ];
  }

  #build(modelSettings: ModelSettings): BuiltModel {
    try {
      return buildModel(this.spec, modelSettings);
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
