import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { SdkpressError } from '../diagnostics.js';
import { upstreamOf } from '../pack/layers.js';
import { shownPath } from '../pack/shown-path.js';
import { record, writing } from './bases.js';
import type { TemplateResult, TemplateSelection } from './job.js';
import { matchName } from './names.js';
import { selectLayers } from './select.js';

/** Nothing is written unless every name can be ejected. */
export async function eject(
  options: TemplateSelection & { names: string[] },
): Promise<TemplateResult & { templates: { name: string; path: string }[] }> {
  const targets = await selectLayers(options, { names: options.names, folder: 'named' });
  const files = targets
    .flatMap(({ layers }) => layers)
    .flatMap((layer) =>
      [...layer.sources.keys()].flatMap((file) => {
        const { folder, prefix } = layer;
        const source = upstreamOf(layer, file);
        if (!source || folder === undefined) return [];
        return { name: prefix + file, path: join(folder, file), layer, folder, source };
      }),
    );
  const chosen = new Set<(typeof files)[number]>();
  for (const given of options.names) {
    const [file, ...others] = matchName(given, files, 'template or runtime file');
    if (!file) continue;
    if (others.some(({ path, source }) => path !== file.path || source.text !== file.source.text)) {
      const message = `Several targets have ${file.name}.`;
      const fix = 'Choose one with --target NAME or --pack NAME.';
      throw new SdkpressError({ code: 'ambiguous-selection', message, fix });
    }
    if (writing(file.path, () => lstatSync(file.path, { throwIfNoEntry: false }))) {
      throw new SdkpressError({
        code: 'override-exists',
        message: `${shownPath(file.path)} already exists, and is left as it is.`,
        fix: "`sdkpress templates upgrade` brings in the pack's changes. To start afresh, delete it first.",
      });
    }
    chosen.add(file);
  }
  for (const { path, folder, source } of chosen) {
    writing(path, () => record(folder, source.name, source, source.text));
  }
  const templates = [...chosen].map(({ name, path }) => ({ name, path }));
  return { ok: true, templates, diagnostics: [] };
}
