// Writes the JSON Schemas from the TypeScript types that they describe, docs/view-model.md
// and docs/reference.
// With --check it fails if a committed file is out of date, and with --dist it leaves those alone.
// It always writes dist/schemas, where the package publishes them and each built-in pack's view.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { createJiti } from 'jiti';
import { load } from 'js-yaml';
import {
  createFormatter,
  createParser,
  DEFAULT_CONFIG,
  SchemaGenerator,
} from 'ts-json-schema-generator';
import { describeFields, packPage } from './pack-page.js';
import { viewModelPage } from './view-model-page.js';

const SCHEMAS = [
  ['config', 'src/config/config.ts', 'Config'],
  ['manifest', 'src/pack/manifest.ts', 'PackManifest'],
  ['view-model', 'src/model/view-model.ts', 'ViewModel'],
];

const jiti = createJiti(import.meta.url);
const { viewSchemaOf } = await jiti.import('../src/overrides/view-schema.ts');
const { MODEL_ID } = await jiti.import('../src/overrides/schema-format.ts');
const { holdsSpecText } = await jiti.import('../src/overrides/spec-text.ts');

const packs = readdirSync('template-packs')
  .map((name) => [name, resolve(`template-packs/${name}/language.ts`)])
  .filter(([, path]) => existsSync(path));

// The generator can only read a program that its own copy of TypeScript has made.
const ts = createRequire(import.meta.resolve('ts-json-schema-generator'))('typescript');
const { compilerOptions } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));
const program = ts.createProgram(
  [...SCHEMAS, ...packs].map(([, path]) => resolve(path)),
  {
    ...ts.convertCompilerOptionsFromJson(compilerOptions, resolve('.')).options,
    pathsBasePath: resolve('.'),
    lib: ['lib.es2023.d.ts'],
    types: [],
  },
);

function schemaOf(path, type) {
  const config = DEFAULT_CONFIG;
  const generator = new SchemaGenerator(
    program,
    createParser(program, config),
    createFormatter(config),
    config,
  );
  const node = program
    .getSourceFile(resolve(path))
    .statements.find((own) => own.name?.text === type);
  return generator.createSchemaFromNodes([node]);
}

// JSON Schema has no type for a function, so such a key takes anything and is checked on use.
function allowFunctions(_key, value) {
  return value?.$comment?.includes('=>') ? { description: value.description } : value;
}

// The view-model may gain fields within a version, and a pack's view adds its own.
function allowMoreFields(key, value) {
  return key === 'additionalProperties' && value === false ? undefined : value;
}

function toText(schema, replacer) {
  return `${JSON.stringify(schema, replacer, 2)}\n`;
}

function commit(path, text) {
  if (process.argv.includes('--dist')) return;
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (!process.argv.includes('--check')) return writeFileSync(path, text);
  console.error(`${path} is out of date. Run: npm run schemas`);
  process.exitCode = 1;
}

// Tests that run side by side may be reading the file.
function publish(name, text) {
  const path = `dist/schemas/${name}.json`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}

for (const [name, path, type] of SCHEMAS) {
  const schema = schemaOf(path, type);
  const text = toText(schema, allowFunctions);
  commit(path.replace(/\.ts$/, '.schema.json'), text);
  const isModel = name === 'view-model';
  publish(name, isModel ? toText({ $id: MODEL_ID, ...schema }, allowMoreFields) : text);
  if (isModel) commit('docs/view-model.md', viewModelPage(schema, holdsSpecText));
}

const { loadPack, hostOf } = await jiti.import('../src/pack/load.ts');
const glossary = load(readFileSync('bin/field-glossary.yaml', 'utf8'));
const views = new Map();
for (const [name, path] of packs) {
  const pack = await loadPack(name, resolve());
  const { options } = await loadPack(hostOf(pack) ?? name, resolve());
  const schema = viewSchemaOf({ ts, program, modelFolder: resolve('src/model') }, path);
  views.set(name, describeFields(schema, glossary, { ...options, ...pack.options }));
  publish(`packs/${name}`, toText(schema));
}

// What a template sees comes from the lint, which reads the schemas that were just written.
if (!process.argv.includes('--dist')) {
  const { lintLayers } = await jiti.import('../src/overrides/lint/lint.ts');
  const { selectLayers } = await jiti.import('../src/overrides/select.ts');
  const { purposeOf } = await jiti.import('../src/overrides/purposes.ts');
  const modelTypes = Object.keys(
    JSON.parse(readFileSync('src/model/view-model.schema.json')).definitions,
  );
  mkdirSync('docs/reference', { recursive: true });
  for (const [pack, schema] of views) {
    const [{ layers }] = await selectLayers({ pack, config: {} });
    const [layer, walker] = [layers.at(-1), (await lintLayers(layers)).walkers.at(-1)];
    const templates = [...layer.sources]
      .filter(([name, [source]]) => name.endsWith('.hbs') && source.pack === pack)
      .map(([name, [source]]) => ({
        name,
        purpose: purposeOf(name, layer),
        sees: walker.sees.get(source) ?? [],
      }))
      .sort((a, b) => a.name.includes('/') - b.name.includes('/') || (a.name < b.name ? -1 : 1));
    const bare = templates.find(({ purpose }) => purpose === '');
    if (bare) throw new Error(`${pack}/${bare.name} is not in template-packs/partials.yaml.`);
    commit(`docs/reference/${pack}.md`, packPage(pack, schema, templates, modelTypes));
  }
}
