import { unique } from '../collections.js';
import type { Target } from '../config/select.js';
import type { JsonObject } from '../json.js';
import { isFiltering } from '../model/organize/filter.js';
import { filterDocument } from '../model/organize/filter-document.js';
import type { ViewModel } from '../model/view-model.js';
import type { PreparedPack } from '../render/render.js';
import { escapeUnprintable } from '../text.js';
import type { OutputFile } from '../write/output-file.js';

/** The files that packs ask for with `specPath`. Unlike `specOutput`, they follow the filter. */
export function publishedSpecFiles(
  packs: PreparedPack[],
  { modelSettings: { filter = {} } }: Target,
  document: JsonObject,
  model: ViewModel,
): OutputFile[] {
  const paths = unique(packs.flatMap(({ language, view }) => language.specPath?.(view) ?? []));
  if (paths.length === 0) return [];
  const published = isFiltering(filter) ? filterDocument(document, model) : document;
  const encode = (code: number): string => `\\u${code.toString(16).padStart(4, '0')}`;
  const lines = JSON.stringify(published, null, 2).split('\n');
  const content = `${lines.map((line) => escapeUnprintable(line, encode)).join('\n')}\n`;
  return paths.map((path) => ({ path, content, ownership: 'generated' }));
}
