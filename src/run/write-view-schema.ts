import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type TypeScript from 'typescript-5';
import { SdkpressError } from '../diagnostics.js';
import { writing } from '../overrides/bases.js';
import { VIEW_SCHEMA_FILE } from '../overrides/schema-format.js';
import { packageRoot } from '../pack/find.js';
import { languageFileIn } from '../pack/load-language.js';
import { shownPath } from '../pack/shown-path.js';

/** Writes the `view.schema.json` of a pack or a templates folder from its language module's types. */
export async function writeViewSchema(
  options: { folder?: string; cwd?: string } = {},
): Promise<{ file: string }> {
  const folder = resolve(options.cwd ?? '.', options.folder ?? '.');
  const source = languageFileIn(folder);
  if (source === undefined) {
    throw new SdkpressError({
      code: 'no-language-module',
      message: `${shownPath(folder)} has no language.ts or language.js.`,
      fix: "Without one, templates are checked against the view-model's own schema.",
    });
  }
  const ts = findCompiler(folder);
  const types = join(packageRoot, 'dist/types');
  const program = ts.createProgram([source], {
    strict: true,
    allowJs: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.esnext.d.ts'],
    types: [],
    paths: { 'sdkpress/pack': [join(types, 'pack/toolkit/index.d.ts')] },
  });
  const { viewSchemaOf } = await import('../overrides/view-schema.js');
  const schema = viewSchemaOf({ ts, program, modelFolder: join(types, 'model') }, source);
  if (Object.keys(schema.definitions ?? {}).length === 0 && schema.$ref === undefined) {
    throw new SdkpressError({
      code: 'no-view-type',
      message: 'The default export has no "prepare" or "imports" whose result has a known type.',
      fix: 'Write: export default defineLanguage({ prepare: ({ model }) => ({ … }) })',
      file: shownPath(source),
    });
  }
  const file = join(folder, VIEW_SCHEMA_FILE);
  writing(file, () => writeFileSync(file, `${JSON.stringify(schema, null, 2)}\n`));
  return { file };
}

/** TypeScript 7 has no compiler API in JavaScript, so a project may keep an older one beside it. */
function findCompiler(folder: string): typeof TypeScript {
  const load = createRequire(join(folder, 'package.json'));
  for (const name of ['typescript-5', 'typescript']) {
    try {
      const ts: typeof TypeScript = load(name);
      if (typeof ts.createProgram === 'function' && Number.parseInt(ts.version, 10) >= 5) return ts;
    } catch {
      // It is not installed under this name.
    }
  }
  throw new SdkpressError({
    code: 'no-typescript',
    message:
      'Reading the types of a language module needs TypeScript 5 in its folder, or one above it.',
    fix: `In ${shownPath(folder)}, run \`npm install --save-dev typescript-5@npm:typescript@5\`.`,
  });
}
