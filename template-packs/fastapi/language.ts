import { defineLanguage } from 'sdkpress/pack';
import type { Options } from '../python/language/context.js';
import type { View as PythonView } from '../python/language/view.js';
import { server } from './language/symbols.js';
import { prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View, PythonView>({
  prepare: prepareView,
  helpers: { server },
});
