import { defineLanguage, pomText } from 'sdkpress/pack';
import { mergeBuildFile } from './language/build.js';
import type { Options } from './language/context.js';
import { importLines, relocateRuntime } from './language/layout.js';
import { closeBodies, quote } from './language/syntax.js';
import { prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View>({
  prepare: prepareView,
  escapers: { quote, xml: pomText },
  imports: (modules, path, { packages }) => importLines(modules, packages, path),
  finish: (text, path, { packages }) =>
    path in packages.byPath ? closeBodies(text) : relocateRuntime(text, packages),
  merge: mergeBuildFile,
});
