import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createJiti } from 'jiti';
import { load } from 'js-yaml';
import type { Language } from '../../../src/pack/toolkit/index.js';
import { run } from '../project.js';

/** A pack's folder, and those of the packs that it extends. */
export function lineage(checkout: string, pack: string): string[] {
  const folder = join(checkout, 'template-packs', pack);
  const { extend } = load(readFileSync(join(folder, 'pack.yaml'), 'utf8')) as { extend?: string };
  return [pack, ...(extend ? lineage(checkout, extend) : [])];
}

/** The names by which a pack's templates and partials are overridden, inherited ones too. */
export function templateNames(checkout: string, pack: string) {
  const names = lineage(checkout, pack)
    .map((own) => join(checkout, 'template-packs', own, 'templates'))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    .filter((name) => name.endsWith('.hbs'));
  return [...new Set(names.map((name) => name.replaceAll('\\', '/')))].sort();
}

export async function builtInPacks(checkout: string) {
  return JSON.parse(await run(checkout, checkout, ['packs', '--json']));
}

function helperFacts({ helpers = {}, escapers = {}, blocks = {} }: Language) {
  return [
    ...Object.keys({ ...helpers, ...escapers }).map((name) => `helper ${name}`),
    ...Object.keys(escapers).map((name) => `helper ${name} escapes`),
    ...Object.keys(blocks).map((name) => `block ${name}`),
  ];
}

function languageOf(checkout: string, pack: string): Language {
  const built = join(checkout, 'dist/packs', `${pack}.cjs`);
  return existsSync(built) ? createRequire(import.meta.url)(built).default : {};
}

function optionFacts([name, { type, choices = [], default: usual }]) {
  return [
    `option ${name} is of type ${type}`,
    ...choices.map((own) => `option ${name} accepts ${own}`),
    ...(usual === undefined ? [] : [`option ${name} defaults to ${JSON.stringify(usual)}`]),
  ];
}

/** Each built-in pack's options, hooks, helpers and templates. */
export async function packLines(checkout: string) {
  const common = await createJiti(import.meta.url).import(join(checkout, 'src/render/helpers.ts'));
  const lines = helperFacts(common).map((fact) => `every-pack ${fact}`);
  for (const { name, addonFor, options, hooks } of await builtInPacks(checkout)) {
    const facts = [
      addonFor ? `is an add-on for ${addonFor}` : 'is a pack',
      ...Object.entries<never>(options).flatMap(optionFacts),
      ...Object.keys(hooks).map((hook) => `hook ${hook}`),
      ...lineage(checkout, name).flatMap((own) => helperFacts(languageOf(checkout, own))),
      ...templateNames(checkout, name).map((template) => `template ${template}`),
    ];
    lines.push(...facts.map((fact) => `${name} ${fact}`));
  }
  return lines;
}
