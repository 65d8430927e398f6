import { defineLanguage } from 'sdkpress/pack';
import type { Options } from './language/context.js';
import { importStatements } from './language/imports.js';
import { importPath, mergePyproject, tomlString } from './language/package.js';
import { checked, core, modeling, qualified, reexport, typing } from './language/symbols.js';
import { quote } from './language/syntax.js';
import { tidyPython } from './language/tidy.js';
import { prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View>({
  prepare: prepareView,
  helpers: { checked, core, importPath, modeling, qualified, reexport, typing },
  escapers: { quote, tomlString },
  imports: importStatements,
  finish: (text, path, { root }) =>
    /\.pyi?$/.test(path) && !path.startsWith(`${root}runtime/`) ? tidyPython(text) : text,
  merge: mergePyproject,
});
