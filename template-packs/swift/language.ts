import { defineLanguage } from 'sdkpress/pack';
import type { Options } from './language/options.js';
import { mergeManifest } from './language/package.js';
import { quote } from './language/syntax.js';
import { prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View>({
  prepare: prepareView,
  escapers: { quote },
  merge: mergeManifest,
});
