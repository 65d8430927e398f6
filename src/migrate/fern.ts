import { dirname, resolve } from 'node:path';
import { isObject, type JsonObject, type JsonValue } from '../json.js';
import type { Editor } from '../mend/editor.js';
import type { Operation } from '../model/operation-model.js';
import { vendorAlias } from '../model/vendors/names.js';
import { camelCase, looseName, words } from '../names/casing.js';
import { toPointer } from '../parse/outline.js';
import { objectOrEmpty } from '../parse/tree.js';
import { readFernClient } from './fern-client.js';
import { readGenerators } from './fern-generators.js';
import { keepOnly, type OldMethod, pinNames } from './methods.js';
import type { Migration, VendorReader } from './migration.js';
import type { Setting } from './setting.js';

export const fern: VendorReader = {
  async migrate({ config, path, read, start }) {
    const base = dirname(path);
    const { spec, overrides, overlays } = specOf(config);
    const migration = await start(spec, {
      base,
      overlays: overlays.map((own) => resolve(base, own)),
    });
    for (const name of overrides) {
      migration.editor.begin('#', `From ${name}.`);
      override(migration.editor, [], objectOrEmpty((await read(resolve(base, name))).take()));
      migration.carried.push(`The overrides of ${name}, now in the overlay`);
    }
    const { operations } = migration.view({ asWritten: true }).model;
    const isCall = (own: Operation): boolean => !migration.objectOf(own)['x-fern-webhook'];
    const calls = operations.filter(isCall);
    const methods = calls.flatMap((operation) => methodOf(migration, operation) ?? []);
    keepOnly(migration, methods, calls);
    await readGenerators(migration, config, { base, read, methods });
    readFernClient(migration, config);
    pinNames(migration, methods);
    return migration;
  },
  advice: [
    [
      /\.(output|github|publish-metadata)(\.|$)/,
      'sdkpress does not publish. Do that in your own CI.',
    ],
    [/\.metadata|^metadata/, "The package takes these from the spec's `info`."],
    [/^readme|snippets/, 'The README picks its own example. To change it, eject its template.'],
    [/extra_?(dev_?)?dependencies/i, "Add them to the package's manifest, which is yours to edit."],
    [/timeout/i, 'Pass the timeout when you make a client.'],
    [/\.origin$/, 'To read the spec from there, put its URL under `input`.'],
    [/\.config(\.|$)/, "See the pack's options: `sdkpress packs`."],
  ],
};

function specOf(config: Setting): { spec?: Setting; overrides: string[]; overlays: string[] } {
  const api = config.either('api', 'openapi');
  const listed = isObject(api.value) && api.at('specs').exists ? api.at('specs') : api;
  const placeOf = (own: Setting): Setting =>
    isObject(own.value) ? own.either('openapi', 'path') : own;
  const specs = listed.items().filter((own) => placeOf(own).exists);
  const [first, ...others] = specs;
  for (const other of others)
    other.leave(
      'An SDK is made from one spec. Join them, or add this one to the config as another API.',
    );
  const own = (key: string): string[] => (isObject(first?.value) ? first.at(key).texts() : []);
  return {
    spec: first && placeOf(first),
    overrides: [...own('overrides'), ...config.at('openapi-overrides').texts()],
    overlays: own('overlays'),
  };
}

/** In Fern's overrides, maps merge, lists of maps merge by position, and null removes. */
function override(editor: Editor, path: string[], change: JsonObject): void {
  const old = Object(editor.at(toPointer(path)));
  const replaced: Record<string, JsonValue | undefined> = {};
  for (const [key, value] of Object.entries(change)) {
    const own: JsonValue | undefined = Object.hasOwn(old, key) ? old[key] : undefined;
    if (isObject(own) && isObject(value)) override(editor, [...path, key], value);
    else if (
      Array.isArray(own) &&
      Array.isArray(value) &&
      [...own, ...value].every(isObject) &&
      value.length > 0
    ) {
      for (const [at, item] of value.map(objectOrEmpty).entries()) {
        if (at < own.length) override(editor, [...path, key, String(at)], item);
        else editor.merge(toPointer([...path, key]), [item]);
      }
    } else replaced[key] = value ?? undefined;
  }
  editor.set(toPointer(path), replaced);
}

/** Without extensions, Fern's group is the first tag, which it drops from the start of the name. */
function methodOf(migration: Migration, operation: Operation): OldMethod | undefined {
  const fields = migration.objectOf(operation);
  if (fields['x-fern-ignore'] === true) return undefined;
  const marks = Object.entries(fields).filter(([key]) => key.startsWith('x-fern-'));
  const alias = vendorAlias(Object.fromEntries(marks), {});
  const [tag = ''] = operation.tags;
  const id = typeof fields.operationId === 'string' ? fields.operationId : undefined;
  const whole = words(id ?? operation.summary ?? `${operation.method} ${operation.path}`);
  const lead = words(tag).length;
  const isLed = looseName(whole.slice(0, lead).join('')) === looseName(tag);
  const name =
    alias?.name ?? camelCase((isLed && whole.length > lead ? whole.slice(lead) : whole).join(' '));
  const isOwnGroup = isLed && whole.length === lead;
  const group = (alias?.group?.split('.') ?? (isOwnGroup ? [] : [tag])).filter(looseName);
  return { operation, group, name: name || operation.name };
}
