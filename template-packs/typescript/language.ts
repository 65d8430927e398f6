import { defineLanguage } from 'sdkpress/pack';
import type { Options } from './language/context.js';
import { importStatements, withImportExtension } from './language/imports.js';
import { runtimeType, runtimeValue, useNamespace, useType } from './language/names.js';
import { mergePackageJson } from './language/package.js';
import { propertyKey, quote } from './language/syntax.js';
import { prepareView, type View } from './language/view.js';

export default defineLanguage<Options, View>({
  prepare: prepareView,
  helpers: { runtimeType, runtimeValue, useNamespace, useType },
  escapers: { quote, propertyKey },
  imports: importStatements,
  finish: (text, _path, { options }) => withImportExtension(text, options.importExtension),
  merge: mergePackageJson,
});
