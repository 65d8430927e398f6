import { defineLanguage, jsonText, snakeCase } from 'sdkpress/pack';
import type { Options } from './language/context.js';
import { mergeManifest } from './language/crate.js';
import { finishFile, importGroups } from './language/layout.js';
import { quote } from './language/syntax.js';
import { prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View>({
  prepare: prepareView,
  // TOML reads a JSON string, unless that has half of a surrogate pair.
  escapers: { quote, tomlString: (text: string) => jsonText(text.replace(/\p{Cs}/gu, '')) },
  helpers: {
    several: (list: unknown[]) => list.length > 1,
    lastFolder: (path: string) => snakeCase(path.replace(/[\\/]+$/, '').replace(/.*[\\/]/, '')),
  },
  imports: importGroups,
  finish: finishFile,
  merge: mergeManifest,
});
