import { reachable } from '../collections.js';
import { type Job, type Selection, selectJobs, type Target } from '../config/select.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import type { ViewModel } from '../model/view-model.js';
import { matchName } from '../overrides/names.js';
import { readLayers } from '../pack/layers.js';
import { isTemplate } from '../pack/sources.js';
import { loadPacks } from '../pack/target-packs.js';
import { plain } from '../pack/toolkit/imports.js';
import { preparePacks, renderPack } from '../render/render.js';
import { Tracer } from '../render/trace.js';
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
  const { job, target } = await onlyJob(selection);
  const wantsView = (selection.pack ?? selection.target ?? selection.with) !== undefined;
  const packs = wantsView ? await readyPacks(target) : undefined;
  const api = await LoadedApi.load(packs ? job : { ...job, targets: [] });
  const { models } = api.first;
  const { model } = packs ? models.forTarget(target) : models.get(job.modelSettings);
  const view = packs && preparePacks(model, packs, api.first.warnings).at(-1)?.view;
  const text = view ? withoutImportNotes(view, model) : JSON.stringify(model);
  return { model: JSON.parse(text), diagnostics: locateWarnings(api.variants) };
}

/** The context of a template's first run, or of the first that writes `match`. */
export async function inspectTemplate(
  selection: Selection,
  name: string,
  match = '',
): Promise<{ model: unknown; diagnostics: Diagnostic[] }> {
  const { job, target } = await onlyJob(selection);
  const layers = await readLayers(await loadPacks(target), target);
  const all = layers.flatMap((layer) =>
    [...layer.sources.keys()]
      .filter(isTemplate)
      .map((own) => ({ name: layer.prefix + own, layer })),
  );
  const [{ layer, name: full } = { layer: layers[0], name }] = matchName(name, all, 'template');
  const wanted = { layer, name: full.slice(layer.prefix.length) };
  const api = await LoadedApi.load(job);
  const { model } = api.first.models.forTarget(target);
  const pack = preparePacks(model, await readyPacks(target), [])[layers.indexOf(wanted.layer)];
  const tracer = new Tracer();
  if (pack) renderPack(pack, tracer);
  const traces = reachable([...tracer.files.values()].flat(), ({ children }) => children);
  const found = [...traces].find(
    ({ source, text }) => source.name === wanted.name && plain(text).includes(match),
  );
  if (found)
    return { model: JSON.parse(withoutImportNotes(Object(found.context), model)), diagnostics: [] };
  const message = `With this spec and these options, ${wanted.name} ${match ? `never writes "${match}"` : 'is not used'}.`;
  throw new SdkpressError({
    code: 'unused-template',
    message,
    fix: "The pack's page in docs/reference lists its fields.",
  });
}

async function onlyJob(selection: Selection): Promise<{ job: Job; target: Target }> {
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
  return { job, target };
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
