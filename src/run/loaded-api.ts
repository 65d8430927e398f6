import { isDeepStrictEqual } from 'node:util';
import type { Job, Reading } from '../config/select.js';
import { type Input, readInput } from '../spec/read/input.js';
import { loadVariant, type SpecVariant } from './spec-variant.js';

type SpecJob = Pick<Job, 'input' | 'baseDir' | 'allowRefs' | 'reading' | 'targets'>;

/** An API's input, read once, with a variant for each set of overlays that its targets use. */
export class LoadedApi {
  /** The variants loaded so far. The first is that of the job's first target. */
  readonly variants: [SpecVariant, ...SpecVariant[]];
  readonly #job: SpecJob;
  readonly #input: Input;

  static async load(job: SpecJob): Promise<LoadedApi> {
    const input = await readInput(job.input, job.baseDir);
    const { reading } = job.targets[0] ?? job;
    return new LoadedApi(job, input, await loadVariant(input, reading, job));
  }

  private constructor(job: SpecJob, input: Input, first: SpecVariant) {
    this.#job = job;
    this.#input = input;
    this.variants = [first];
  }

  get first(): SpecVariant {
    return this.variants[0];
  }

  async variant(reading: Reading): Promise<SpecVariant> {
    const known = this.variants.find((variant) => isDeepStrictEqual(variant.reading, reading));
    if (known) return known;
    const variant = await loadVariant(this.#input, reading, this.#job);
    this.variants.push(variant);
    return variant;
  }
}
