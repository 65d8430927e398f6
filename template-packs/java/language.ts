import { defineLanguage, pomText, updateJvmBuild } from 'sdkpress/pack';
import type { Options } from './language/context.js';
import { importLines, jdk, relocateRuntime } from './language/layout.js';
import { quote, tidy } from './language/syntax.js';
import { prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View>({
  prepare: prepareView,
  helpers: { jdk, folderOf: (name: string) => name.replaceAll('.', '/') },
  escapers: {
    quote,
    gradleString: (text: string) => quote(text).replaceAll('$', '\\$'),
    xml: pomText,
  },
  imports: (modules, path, view) => importLines(modules, path, view),
  finish: (text, path, { packages }) =>
    path.endsWith('.java') ? tidy(relocateRuntime(text, packages)) : text,
  merge: (existing, generated, path) =>
    updateJvmBuild(existing, generated, path, ['jackson-databind', 'jspecify']),
});
