import { sortedBy } from '../collections.js';
import { type Layer, upstreamOf } from '../pack/layers.js';
import { lineage } from '../pack/load.js';
import type { TemplateResult, TemplateSelection } from './job.js';
import { type OverrideState, overridesOf } from './overrides.js';
import { purposeOf } from './purposes.js';
import { selectLayers } from './select.js';

export interface ListedTarget {
  name: string;
  /** `path` is absolute, and is that of the version in force. */
  templates: { name: string; path: string; state: OverrideState | 'pack'; purpose: string }[];
}

export async function list(
  selection: TemplateSelection,
): Promise<TemplateResult & { targets: ListedTarget[] }> {
  const targets = (await selectLayers(selection)).map(({ name, layers }) => ({
    name,
    templates: layers.flatMap(listLayer),
  }));
  return { ok: true, targets, diagnostics: [] };
}

function listLayer(layer: Layer): ListedTarget['templates'] {
  const files = new Map<string, ListedTarget['templates'][number]>();
  // An add-on can also call its host's partials, which are listed there.
  const packs = lineage(layer.pack).map(({ name }) => name);
  for (const name of layer.sources.keys()) {
    const { pack = '', path = '' } = upstreamOf(layer, name) ?? {};
    if (packs.includes(pack))
      files.set(name, {
        name: layer.prefix + name,
        path,
        state: 'pack',
        purpose: purposeOf(name, layer),
      });
  }
  for (const { name, source, state } of overridesOf(layer)) {
    files.set(source.name, {
      name,
      path: source.path,
      state,
      purpose: purposeOf(source.name, layer),
    });
  }
  const rank = (name: string): number =>
    ['partials', 'runtime'].indexOf(name.split('/')[0] ?? '') + 1;
  return sortedBy(files, ([name]) => rank(name) + name).map(([, file]) => file);
}
