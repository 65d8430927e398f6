import { defineLanguage } from 'sdkpress/pack';
import type { Options } from './language/context.js';
import { quote } from './language/syntax.js';
import { prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View>({
  prepare: prepareView,
  escapers: { quote },
  imports: (modules, path) => ({
    imports: modules.filter(({ from }) => from !== path).map(({ from }) => ({ path: quote(from) })),
  }),
});
