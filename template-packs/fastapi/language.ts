import { defineLanguage } from 'sdkpress/pack';
import type { Options, View as PythonView } from 'sdkpress/python';
import { server } from './language/symbols.js';
import { prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View, PythonView>({
  prepare: prepareView,
  helpers: { server },
});
