import { defineLanguage } from 'sdkpress/pack';
import type { View as PythonView } from 'sdkpress/python';
import { server } from './language/symbols.js';
import { type Options, prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View, PythonView>({
  prepare: prepareView,
  helpers: { server },
  specPath: ({ root, specFile }) => specFile && root + specFile,
});
