import { isObject, pointerTokens } from '../../json.js';
import type { Operation } from '../../model/operation-model.js';
import { looseName, pascalCase } from '../../names/casing.js';
import { toPointer } from '../../parse/outline.js';
import { objectOrEmpty } from '../../parse/tree.js';
import { type OldMethod, routeKey } from '../methods.js';
import type { Migration } from '../migration.js';
import type { Setting } from '../setting.js';

export interface StainlessMethod extends OldMethod {
  /** Absent where the config has the endpoint alone. */
  setting?: Setting;
}

export interface Model {
  /** Its resource's path and its own name. */
  names: string[];
  pointer: string;
  setting: Setting;
}

const ENDPOINT = /^(get|put|post|delete|options|head|patch|trace|query)\s+(\/\S*)$/i;

/** A route, whatever its parameters are called. */
const shapeOf = (route: string): string => route.replace(/\{[^{}]*\}/g, '{}').replace(/\/$/, '');

export function readResources(
  migration: Migration,
  resources: Setting,
  operations: Operation[],
): { methods: StainlessMethod[]; models: Model[] } {
  const byRoute = new Map([
    ...operations.map((own) => [shapeOf(routeKey(own)), own] as const),
    ...operations.map((own) => [routeKey(own), own] as const),
  ]);
  const methods: StainlessMethod[] = [];
  const models: Model[] = [];
  const missing: Setting[] = [];
  const readMethod = (entry: Setting, group: string[]): void => {
    const setting = isObject(entry.value) ? entry : undefined;
    const type = setting?.at('type').text() ?? 'http';
    if (type === 'alias') {
      const to = entry.at('to').text();
      const original = methods.find((own) => own.group === group && own.name === to);
      if (original) methods.push({ ...original, name: entry.key });
      else entry.leave('It is an alias of no method here. Add it to the SDK by hand.');
      return;
    }
    if (type !== 'http') {
      entry.leave('It calls no endpoint. For webhooks, set the option `webhooks`.');
      return;
    }
    const endpoint = setting?.at('endpoint') ?? entry;
    const [, verb = '', path] = ENDPOINT.exec(endpoint.requiredText().trim()) ?? [];
    if (!path) endpoint.fail('is not an endpoint', 'Write it as in "get /pets/{id}".');
    const route = `${verb.toUpperCase()} ${path}`;
    const operation = byRoute.get(route) ?? byRoute.get(shapeOf(route));
    if (operation) methods.push({ operation, group, name: entry.key, setting });
    else {
      missing.push(endpoint);
      entry.leave(`The spec has no ${route}, so the SDKs lack this method. Add it to the spec.`);
    }
  };
  const visit = (resource: Setting, parent: string[]): void => {
    const group = resource.key.startsWith('$') ? parent : [...parent, resource.key];
    const entries = resource.at('methods').entries();
    const isAlias = ({ value }: Setting): number => Number(objectOrEmpty(value).type === 'alias');
    for (const entry of entries.sort((a, b) => isAlias(a) - isAlias(b))) readMethod(entry, group);
    for (const entry of resource.at('models').entries()) {
      const uri = isObject(entry.value) ? entry.at('openapi_uri').text() : entry.text();
      const pointer = uri?.startsWith('#') ? uri : `#/components/schemas/${uri ?? entry.key}`;
      models.push({ names: [...group, entry.key], pointer, setting: entry });
    }
    for (const inner of resource.at('subresources').entries()) visit(inner, group);
  };
  for (const resource of resources.entries()) visit(resource, []);
  if (missing.length > methods.length) {
    const problem = `is not in the spec, like ${missing.length} of the config's ${missing.length + methods.length} endpoints`;
    missing[0]?.fail(problem, 'Pass the spec that this config is for, with --input.');
  }
  if (methods.length === 0) resources.fail('has no method', "Give the project's whole config.");
  nameModels(migration, models);
  return { methods, models };
}

/** Stainless keeps each resource's names apart, so here a repeated one gets its resource's too. */
function nameModels(migration: Migration, models: Model[]): void {
  const { editor } = migration;
  const keyOf = ({ pointer }: Model): string | undefined => {
    const tokens = pointerTokens(pointer);
    return tokens.length === 3 && tokens[1] === 'schemas' ? tokens[2] : undefined;
  };
  const keys = Object.keys(objectOrEmpty(editor.at('#/components/schemas')));
  const taken = new Set<string>();
  const named = new Set<string>();
  for (const model of models) {
    const { names, pointer, setting } = model;
    if (!isObject(editor.at(pointer))) setting.leave('The spec has no such schema.');
    else if (named.has(pointer)) setting.leave('Its schema has another name already.');
    else {
      const wishes = names.map((_, at) => pascalCase(names.slice(-1 - at).join(' ')));
      const name = wishes.find((own) => !taken.has(looseName(own)));
      if (name !== wishes[0])
        setting.leave(
          `Another type has that name, so this one ${name ? `is ${name}` : "keeps the spec's"}.`,
        );
      if (!name) continue;
      named.add(pointer);
      taken.add(looseName(name));
      const key = keyOf(model);
      if (key === undefined) {
        editor.begin(pointer, `The model ${names.join('.')}.`);
        editor.merge(pointer, { 'x-schema-name': name });
      } else if (pascalCase(key) !== name) migration.types[key] = name;
    }
  }
  // A schema that is no model gives way to the one that users know by its name.
  for (const key of keys) {
    const isModel = named.has(toPointer(['components', 'schemas', key]));
    const name = `${pascalCase(key)}Schema`;
    if (isModel || !taken.has(looseName(key)) || taken.has(looseName(name))) continue;
    taken.add(looseName(name));
    migration.types[key] = name;
  }
  if (named.size > 0) migration.carried.push(`Names of models: ${named.size}`);
}
