import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { groupBy } from '../collections.js';
import { isObject } from '../json.js';
import type { Operation } from '../model/operation-model.js';
import { vendorAlias } from '../model/vendors/names.js';
import { constantCase, looseName, pascalCase } from '../names/casing.js';
import { objectOrEmpty } from '../parse/tree.js';
import { keepOnly, type OldMethod, pinNames } from './methods.js';
import { type MigratedTarget, type Migration, PACKS, type VendorReader } from './migration.js';
import type { Setting } from './setting.js';

export const speakeasy: VendorReader = {
  async migrate({ config, path, read, start }) {
    const folder = dirname(path);
    const base = basename(folder) === '.speakeasy' ? dirname(folder) : folder;
    const isWorkflow = !config.at('generation').exists;
    const { source, targets } = isWorkflow
      ? mainSource(config)
      : { source: undefined, targets: [] };
    const [input, ...others] = source?.at('inputs').items() ?? [];
    for (const other of others) other.leave('An SDK is made from one spec. Join them first.');
    const overlays = (source?.at('overlays').items() ?? []).flatMap((overlay) => {
      const location = isObject(overlay.value) ? overlay.at('location').text() : overlay.text();
      if (location && existsSync(resolve(base, location))) return resolve(base, location);
      return overlay.leave('It is not a file here. Save it, and add it to `overlays`.') ?? [];
    });
    const migration = await start(input?.at('location'), { base, overlays });
    const { operations } = migration.view({ asWritten: true }).model;
    const methods = operations.flatMap((operation) => methodsOf(migration, operation));
    keepOnly(migration, methods, operations);

    for (const setting of isWorkflow
      ? []
      : config.entries().filter(({ key }) => PACKS.includes(key)))
      readGeneration(migration, migration.addTarget(setting.key, setting), config);
    for (const setting of targets) {
      const target = migration.addTarget(setting.at('target').requiredText(), setting);
      const output = resolve(base, setting.at('output').text() ?? '.');
      const gen = ['.speakeasy/gen.yaml', 'gen.yaml']
        .map((name) => join(output, name))
        .find(existsSync);
      if (target && gen) readGeneration(migration, target, await read(gen));
    }
    const globals = objectOrEmpty(migration.editor.document['x-speakeasy-globals']).parameters;
    const names = [globals ?? []].flat().flatMap((own) => {
      const { $ref, name } = objectOrEmpty(own);
      return (
        (typeof $ref === 'string' ? objectOrEmpty(migration.editor.at($ref)).name : name) ?? []
      );
    });
    if (names.length > 0) migration.options.clientParameters = names;
    pinNames(migration, methods);
    return migration;
  },
  advice: [
    [/publish|registry/, 'sdkpress does not publish. Do that in your own CI.'],
    [/codeSamples/, 'Set the option `codeSamples`.'],
    [
      /^sources\..*\.transformations/,
      'If the SDKs still need one of these, write it into the overlay.',
    ],
    [
      /additional(Dependencies|PackageJSON)/,
      "Add them to the package's manifest, which is yours to edit.",
    ],
    [/\.(authors?|description)$/, "The package takes these from the spec's `info`."],
    [
      /\.responseFormat$/,
      'A call gives the body. Ask for the status and headers with `withResponse`.',
    ],
    [/^generation\./, "It chooses between Speakeasy's own behaviours, and has no match here."],
    [/^(typescript|python|go)\./, "See the pack's options: `sdkpress packs`."],
  ],
};

/** The source with the most targets, or else that of the SDK at the top of the project. */
function mainSource(config: Setting): { source: Setting; targets: Setting[] } {
  for (const key of ['workflowVersion', 'speakeasyVersion']) config.at(key).take();
  const all = config.at('targets').entries();
  const bySource = [...groupBy(all, (target) => target.at('source').requiredText())];
  const weight = ([, targets]: [string, Setting[]]): number =>
    targets.length + (targets.some((own) => !own.at('output').exists) ? 0.5 : 0);
  const [[name, targets] = [config.at('sources').entries()[0]?.key, []], ...others] = bySource.sort(
    (a, b) => weight(b) - weight(a),
  );
  for (const target of others.flatMap(([, own]) => own))
    target.leave('It is made from another spec. Add that to the config as another API.');
  const source = config.at('sources', name ?? '');
  if (!source.exists)
    (targets[0]?.at('source') ?? config.at('sources')).fail(
      'names no source',
      'Add it under "sources".',
    );
  return { source, targets };
}

/** Speakeasy puts a method into the group of each of its tags. */
function methodsOf(migration: Migration, operation: Operation): OldMethod[] {
  const fields = migration.objectOf(operation);
  const item = migration.editor.at(operation.pointer.replace(/\/[^/]*$/, ''));
  if ([fields, objectOrEmpty(item)].some((own) => own['x-speakeasy-ignore'] === true)) return [];
  const marks = Object.entries(fields).filter(([key]) => /^(x-speakeasy-|operationId$)/.test(key));
  const alias = vendorAlias(Object.fromEntries(marks), migration.editor.document);
  const id =
    typeof fields.operationId === 'string' && looseName(fields.operationId)
      ? fields.operationId
      : undefined;
  const name =
    alias?.name ??
    id ??
    `${operation.method.toLowerCase()} ${operation.path.replace(/\W+/g, ' ')}`.trim();
  const groups = alias?.group === undefined ? operation.tags : [alias.group];
  return (groups.length > 0 ? groups : ['']).map((group) => ({
    operation,
    group: group.split('.').filter(looseName),
    name,
  }));
}

/** From `gen.yaml`. */
function readGeneration(
  migration: Migration,
  target: MigratedTarget | undefined,
  gen: Setting,
): void {
  if (!target) return;
  const { pack, options } = target;
  gen.at('configVersion').take();
  const own = gen.at(pack);
  own.at('templateVersion').take();
  const name = gen.at('generation', 'sdkClassName').text();
  options.clientName = name && (/^[A-Z]\w*$/.test(name) ? name : pascalCase(name));
  options.packageName = own.either('modulePath', 'packageName').text();
  options.packageVersion = own.at('version').text();
  options.baseUrl = gen.at('generation', 'baseServerUrl').text();
  if (pack === 'python')
    Object.assign(options, { namespace: own.at('moduleName').text(), pathArguments: 'none' });
  if (pack === 'java') {
    const [group, packageName] = ['groupID', 'artifactID'].map((key) => own.at(key).text());
    Object.assign(options, { namespace: options.packageName, group, packageName });
  }
  if (pack === 'typescript') {
    if (Number(own.at('maxMethodParams').take() ?? 0) === 0) options.pathArguments = 'none';
    if (own.at('modelPropertyCasing').text() !== 'snake') options.casing = 'camel';
  }
  const prefix = own.at('envVarPrefix').text();
  if (prefix === undefined) return;
  for (const { name: scheme, extensions } of migration.view().model.securitySchemes) {
    const override = extensions?.['x-speakeasy-name-override'];
    migration.env[scheme] ??= constantCase(
      `${prefix} ${typeof override === 'string' ? override : scheme}`,
    );
  }
}
