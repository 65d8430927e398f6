import type { Job, Reading } from '../config/select.js';
import type { Diagnostic } from '../diagnostics.js';
import type { JsonObject } from '../json.js';
import { bundleSpec, upgradeSpec } from '../spec/load.js';
import type { Input } from '../spec/read/input.js';
import type { Spec } from '../spec/spec.js';
import { ModelCache } from './model-cache.js';

/** A spec with one target's overlays and `specVersion` applied. */
export interface SpecVariant {
  reading: Reading;
  spec: Spec;
  /** In one file and in its own version, before any overlay. */
  bundled: JsonObject;
  models: ModelCache;
  /** Warnings from modelling and rendering, with pointers into `spec.document`. */
  warnings: Diagnostic[];
}

export async function loadVariant(
  input: Input,
  reading: Reading,
  { baseDir, allowRefs }: Pick<Job, 'baseDir' | 'allowRefs'>,
): Promise<SpecVariant> {
  const { overlays, specVersion } = reading;
  const bundled = await bundleSpec(input, { baseDir, allowRefs, specVersion });
  const corrected =
    overlays.length === 0
      ? bundled
      : await (await import('../spec/overlay.js')).applyOverlays(bundled, overlays);
  const spec = upgradeSpec(corrected);
  const warnings: Diagnostic[] = [];
  const models = new ModelCache(spec, (warning) => warnings.push(warning));
  return { reading, spec, bundled: bundled.document, models, warnings };
}
