import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isObject } from '../json.js';
import { pascalCase } from '../names/casing.js';
import type { OldMethod } from './methods.js';
import type { MigratedTarget, Migration, Project } from './migration.js';
import { githubUrl } from './packages.js';
import type { Setting } from './setting.js';

interface Surroundings extends Pick<Project, 'read'> {
  base: string;
  methods: OldMethod[];
}

/** A target for each language. Of several generators for one, that which publishes wins. */
export async function readGenerators(
  migration: Migration,
  config: Setting,
  { base, read, methods }: Surroundings,
): Promise<void> {
  config.at('default-group').take();
  const path = ['.', '..', '../..']
    .map((up) => join(base, up, 'fern.config.json'))
    .find(existsSync);
  const project = path === undefined ? undefined : await read(path);
  const organization = project?.at('organization').text();
  project?.at('version').take();
  const generators = config
    .at('groups')
    .entries()
    .flatMap((group) =>
      group
        .at('generators')
        .items()
        .map((generator) => ({ group, generator })),
    );
  const isLocal = ({ generator }: { generator: Setting }): number =>
    Number(generator.at('output', 'location').value === 'local-file-system');
  for (const { group, generator } of generators.sort((a, b) => isLocal(a) - isLocal(b))) {
    const name = generator.at('name').requiredText();
    const [, pack = name] = /fern-(\w+)(?:-node|-browser)?-sdk$/.exec(name) ?? [];
    const target = migration.addTarget(pack, generator);
    if (!target) continue;
    for (const key of ['version', 'smart-casing']) generator.at(key).take();
    Object.assign(target.options, optionsOf(pack, generator, organization));
    readAudiences(migration, target, group.at('audiences'), methods);
  }
}

function optionsOf(
  pack: string,
  generator: Setting,
  organization?: string,
): MigratedTarget['options'] {
  const [config, github] = [generator.at('config'), generator.at('github')];
  const packageName = generator.at('output', 'package-name').text();
  const repository = githubUrl(github.either('repository', 'uri').text());
  const usual = organization && `${pascalCase(organization)}Api`;
  if (pack === 'typescript') {
    const exported = config.at('namespaceExport').text() ?? usual;
    // Without its serde layer, which is the default now, Fern keeps the wire's keys.
    const isCamel =
      config.at('noSerdeLayer').take() === false || config.at('serdeLayer').take() === true;
    const keepsCase = config.at('retainOriginalCasing').take() === true;
    const major = Number.parseInt(String(generator.at('version').value), 10);
    return {
      clientName: exported && `${exported}Client`,
      packageName,
      repository,
      casing:
        (isCamel || (major < 1 && !config.at('noSerdeLayer').exists)) && !keepsCase
          ? 'camel'
          : undefined,
      pathArguments:
        (config.at('inlinePathParameters').take() ?? major >= 2) === true ? 'none' : undefined,
    };
  }
  if (pack === 'python') {
    const client = config.at('client').either('exported_class_name', 'class_name').text();
    return {
      clientName: client ?? config.at('client_class_name').text() ?? usual,
      packageName,
      namespace: config.at('package_name').text(),
      repository,
    };
  }
  if (pack === 'java') {
    const [group, artifact] = generator.at('output', 'coordinate').text()?.split(':') ?? [];
    return {
      clientName: config.at('client-class-name').text() ?? (usual && `${usual}Client`),
      namespace: config.at('package-prefix').text(),
      group: group ?? config.at('group').text(),
      packageName: artifact ?? config.at('artifact').text(),
      repository,
    };
  }
  if (pack === 'rust')
    return {
      clientName: config.at('clientClassName').text(),
      packageName: config.at('crateName').text() ?? packageName,
      repository,
    };
  if (pack === 'go')
    return {
      namespace: config.at('packageName').text(),
      packageName: config.at('module', 'path').text(),
      repository,
    };
  return {
    clientName: config.at('clientClassName').text(),
    namespace: config.at('moduleName').text(),
    packageName,
    repository,
  };
}

/** With audiences, an SDK has only the endpoints that are marked for one of them. */
function readAudiences(
  migration: Migration,
  target: MigratedTarget,
  setting: Setting,
  methods: OldMethod[],
): void {
  const audiences = isObject(setting.value) ? [] : setting.texts();
  if (audiences.length === 0) return;
  const others = methods.filter(({ operation }) => {
    const own = [migration.objectOf(operation)['x-fern-audiences']].flat();
    return !audiences.some((audience) => own.includes(audience));
  });
  if (others.length === methods.length)
    setting.leave('No endpoint is marked for these, so the SDK has all.');
  else if (others.length > 0)
    target.filter = { exclude: { operations: others.map(({ operation }) => operation.id) } };
}
