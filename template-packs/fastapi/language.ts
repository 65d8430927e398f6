import { defineLanguage } from 'sdkpress/pack';
import { importStatements, type View as PythonView } from 'sdkpress/python';
import { bundledImports } from './language/bundle.js';
import { server } from './language/symbols.js';
import { type Options, prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View, PythonView>({
  prepare: prepareView,
  helpers: { server },
  imports(modules, path, view) {
    const isBundle = path === `${view.root}application.py`;
    const own = view.options.layout === 'bundled' ? bundledImports(modules, isBundle) : modules;
    return importStatements(own, path, view);
  },
  specPath: ({ root, specFile }) => specFile && root + specFile,
});
