import { type Selection, selectJobs } from '../config/select.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import type { ViewModel } from '../model/view-model.js';
import { plain } from '../pack/toolkit/imports.js';
import { preparePacks } from '../render/render.js';
import { LoadedApi } from './loaded-api.js';
import { locateWarnings } from './locate.js';
import { readyPacks } from './packs.js';

export interface InspectResult {
  /** The view-model. With `pack` or `target`, it has what that pack adds for its templates. */
  model: ViewModel;
  diagnostics: Diagnostic[];
}

/** The view-model of one API, as plain JSON data. With add-ons, the view is the last one's. */
export async function inspect(selection: Selection = {}): Promise<InspectResult> {
  const [job, ...others] = await selectJobs(selection);
  const [target] = job?.targets ?? [];
  if (!job || !target || others.length > 0) {
    const message = 'The config has several APIs, and only one can be inspected at a time.';
    throw new SdkpressError({
      code: 'ambiguous-selection',
      message,
      fix: 'Choose one with --target NAME.',
    });
  }
  const wantsView = (selection.pack ?? selection.target ?? selection.with) !== undefined;
  const packs = wantsView ? await readyPacks(target) : undefined;
  const api = await LoadedApi.load(packs ? job : { ...job, targets: [] });
  const { models } = api.first;
  const { model } = packs ? models.forTarget(target) : models.get(job.modelSettings);
  const view = packs && preparePacks(model, packs, api.first.warnings).at(-1)?.view;
  const text = view ? withoutImportNotes(view, model) : JSON.stringify(model);
  return { model: JSON.parse(text), diagnostics: locateWarnings(api.variants) };
}

/** A view as JSON. The spec's own texts stay whole, even one that looks like an import note. */
function withoutImportNotes(view: object, model: ViewModel): string {
  const lookalikes = new Set<string>();
  JSON.stringify(model, (_, value) => {
    if (typeof value === 'string' && plain(value) !== value) lookalikes.add(value);
    return value;
  });
  return JSON.stringify(view, (_, value) =>
    typeof value === 'string' && !lookalikes.has(value) ? plain(value) : value,
  );
}
