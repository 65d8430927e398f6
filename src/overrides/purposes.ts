import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { unique } from '../collections.js';
import { getOwn } from '../json.js';
import { builtInFolder } from '../pack/find.js';
import { type Layer, upstreamOf } from '../pack/layers.js';
import { oneLine } from '../text.js';

let builtIn: Record<string, string> | undefined;

/** What a template is for: the file that it writes, its leading comment, or the built-in words. */
export function purposeOf(name: string, layer: Layer): string {
  if (name.startsWith('runtime/')) return 'Copied as it is';
  const {
    text = '',
    pack = '',
    isBuiltIn,
  } = upstreamOf(layer, name) ?? layer.sources.get(name)?.[0] ?? {};
  const partial = /^partials\/(.+)\.hbs$/.exec(name)?.[1];
  if (partial !== undefined && isBuiltIn) {
    builtIn ??= Object(load(readFileSync(join(builtInFolder, 'partials.yaml'), 'utf8')));
    return getOwn(builtIn, `${pack}/${partial}`) ?? getOwn(builtIn, partial) ?? '';
  }
  if (name === layer.pack.project.firstCall) return 'The first call, which the wizard prints';
  const rules = layer.files.filter(({ template }) => template === name);
  const files = rules.map(({ output, each }) => {
    const shown = output.replace(/^\{\{root\}\}/, '');
    return each === undefined ? shown : `a file for each item of \`${each}\``;
  });
  if (files.length > 0) return `Writes ${unique(files).join(', or ')}`;
  return oneLine(/^\{\{~?!(?:--)?([\s\S]*?)(?:--)?~?\}\}/.exec(text)?.[1] ?? '').trim();
}
