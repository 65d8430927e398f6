import { defineLanguage } from 'sdkpress/pack';
import type { Options } from './language/context.js';
import { finishFile, importGroups } from './language/layout.js';
import { mergeGoMod } from './language/module.js';
import { quote } from './language/syntax.js';
import { prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View>({
  prepare: prepareView,
  escapers: { quote },
  imports: importGroups,
  finish: (text, path, { namespace }) => finishFile(text, path, namespace),
  merge: mergeGoMod,
});
