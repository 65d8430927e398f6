import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Diagnostic } from '../../diagnostics.js';
import { isObject } from '../../json.js';
import { builtInFolder, packageRoot } from '../../pack/find.js';
import type { Language } from '../../pack/language.js';
import type { Layer } from '../../pack/layers.js';
import { languageFileIn, languageFolders, loadLanguage } from '../../pack/load-language.js';
import type { OptionRule } from '../../pack/manifest.js';
import { shownPath } from '../../pack/shown-path.js';
import { decodeText } from '../../parse/decode.js';
import { readData } from '../../parse/read-data.js';
import { escapers, helpers } from '../../render/helpers.js';
import { combine } from '../../render/render.js';
import { IMPORTS_CONTEXT, VIEW_SCHEMA_FILE } from '../schema-format.js';
import { SchemaShapes } from './schema-shapes.js';
import {
  ABSENT,
  type Lazy,
  listOf,
  PLAIN,
  type Shape,
  struct,
  UNKNOWN,
  withFields,
} from './shape.js';

/** What a layer's templates can use. */
export interface View {
  root: Shape;
  /** The context of the `imports` partial. */
  imports: Shape;
  language: Language;
  /** Whether a `prepare` has no schema, so that any node may have more fields than are known. */
  isOpen: boolean;
}

const NEUTRAL: View = {
  root: SchemaShapes.model.root(),
  imports: struct({ modules: listOf(struct({ from: PLAIN, names: listOf(PLAIN) })) }),
  language: { helpers, escapers },
  isOpen: false,
};

/** Follows `preparePacks`: each language module's fields go on top of the view so far. */
export async function viewOf(layer: Layer, host = NEUTRAL, warnings: Diagnostic[]): Promise<View> {
  const rules = Object.entries(layer.pack.options).map(([key, rule]) => [key, optionShape(rule)]);
  const inherited = fieldsOf(new Map(fieldsOf(host.root)).get('options')?.() ?? []);
  const fields = new Map([...inherited, ...fieldsOf(struct(Object.fromEntries(rules)))]);
  const options: Shape = [{ kind: 'struct', name: 'options', fields }];
  const view = { ...host, root: withFields(host.root, { options }) };
  for (const folder of languageFolders(layer)) {
    const language = await loadLanguage(folder);
    view.language = combine([view.language, language]);
    if (!language.prepare && !language.imports) continue;
    const schema = await schemaIn(folder);
    if (language.imports) view.imports = schema?.definition(IMPORTS_CONTEXT) ?? UNKNOWN;
    if (!language.prepare) continue;
    const packRoot = schema?.root().filter(({ kind }) => kind === 'struct') ?? [];
    if (packRoot.length > 0) {
      view.root = overlay(view.root, packRoot, options);
    } else {
      view.isOpen = true;
      warnings.push(lacksSchema(folder));
    }
  }
  return view;
}

function optionShape({ type, choices, default: fallback }: OptionRule): Shape {
  const scalar: Shape = choices ? [{ kind: 'scalar', values: choices }] : PLAIN;
  const shape =
    type === 'object' ? UNKNOWN : type === 'list' ? listOf(choices ? scalar : UNKNOWN) : scalar;
  return fallback === undefined ? [...shape, ...ABSENT] : shape;
}

function fieldsOf(shape: Shape): [string, Lazy][] {
  return shape.flatMap((form) => (form.kind === 'struct' ? [...form.fields] : []));
}

/** A field that a view only inherits from the view-model leaves an earlier pack's in place. */
function overlay(base: Shape, additions: Shape, options: Shape): Shape {
  const neutral = new Map(fieldsOf(NEUTRAL.root));
  const fields = new Map(fieldsOf(base));
  for (const [key, field] of fieldsOf(additions)) {
    if (key === 'options') {
      const declared = new Map([...fieldsOf(field()), ...fieldsOf(options)]);
      const all: Shape = [{ kind: 'struct', name: 'options', fields: declared }];
      fields.set(key, () => all);
    } else if (neutral.get(key) !== field) {
      fields.set(key, field);
    }
  }
  return [{ kind: 'struct', name: 'the view', fields }];
}

async function schemaIn(folder: string): Promise<SchemaShapes | undefined> {
  const path =
    dirname(folder) === builtInFolder
      ? join(packageRoot, 'dist/schemas/packs', `${basename(folder)}.json`)
      : join(folder, VIEW_SCHEMA_FILE);
  if (!existsSync(path)) return undefined;
  const file = shownPath(path);
  const { value } = await readData(decodeText(readFileSync(path)), file);
  return isObject(value) ? new SchemaShapes(value, file) : undefined;
}

function lacksSchema(folder: string): Diagnostic {
  const place = shownPath(folder);
  return {
    severity: 'warning',
    code: 'no-view-schema',
    message: `No ${VIEW_SCHEMA_FILE} says what this module's "prepare" returns, so unknown fields go unreported.`,
    fix:
      dirname(folder) === builtInFolder
        ? 'Run `npm run schemas` in the clone of sdkpress.'
        : `Write one from its types: sdkpress packs schema ${place}`,
    file: shownPath(languageFileIn(folder) ?? folder),
  };
}
