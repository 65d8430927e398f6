import { only, unique } from '../../collections.js';
import { getOwn, isObject, type JsonObject, type JsonValue } from '../../json.js';
import { looseName } from '../../names/casing.js';
import { objectOrEmpty } from '../../parse/tree.js';
import type { Endpoint } from '../http/endpoints.js';
import { routeOf } from '../lock/places.js';
import type { NamingSettings, OperationAlias } from '../settings.js';
import type { SpecElement } from '../spec-element.js';

/** Text that can make a name. */
export function textOf(value: JsonValue | undefined): string | undefined {
  return typeof value === 'string' && looseName(value) !== '' ? value : undefined;
}

/** The settings, with the spec's names for all that they do not name themselves. */
export function withVendorNames(
  naming: NamingSettings,
  root: SpecElement,
  ids: Map<Endpoint, string>,
): NamingSettings {
  const operations = { ...naming.operations };
  for (const [endpoint, id] of ids) {
    const alias = vendorAlias(endpoint.element.fields, root.fields);
    if (!alias) continue;
    const own = getOwn(operations, id) ?? getOwn(operations, routeOf(endpoint));
    operations[id] = { ...alias, ...(typeof own === 'string' ? { name: own } : own) };
  }
  const types = { ...naming.types };
  const schemas = root.at('components').at('schemas').sortedEntries();
  const wishes = schemas.map(({ key, fields }) => ({ key, name: typeName(fields, false) }));
  // Two types cannot have one name, and a vendor's may be unique only within a group.
  const taken = new Set(
    [...Object.values(types), ...wishes.flatMap(({ key, name }) => (name ? [] : key))].map(
      looseName,
    ),
  );
  for (const { key, name } of wishes) {
    if (!name || Object.hasOwn(types, key) || taken.has(looseName(name))) continue;
    taken.add(looseName(name));
    types[key] = name;
  }
  return { ...naming, operations, types };
}

export function vendorAlias(operation: JsonObject, root: JsonObject): OperationAlias | undefined {
  const dotted = textOf(operation['x-stainless-method'])?.split('.');
  if (dotted) return { name: textOf(dotted.pop()), group: dotted.join('.') };
  const fernName = textOf(operation['x-fern-sdk-method-name']);
  const fernGroup = [operation['x-fern-sdk-group-name']].flat().flatMap((own) => textOf(own) ?? []);
  // For Fern, a method with a name and no group is the client's own.
  if (fernName) return { group: fernGroup.join('.'), name: fernName };
  if (fernGroup.length > 0) return { group: fernGroup.join('.') };
  const group = operation['x-speakeasy-group'];
  const name =
    textOf(operation['x-speakeasy-name-override'] ?? operation['x-ms-client-name']) ??
    nameByRule(root['x-speakeasy-name-override'], operation.operationId);
  if (typeof group === 'string') return name ? { group, name } : { group };
  return name ? { name } : undefined;
}

/** Speakeasy's list at the top of a spec, whose `operationId`s are regular expressions. */
function nameByRule(rules: JsonValue | undefined, id: JsonValue | undefined): string | undefined {
  if (!Array.isArray(rules) || typeof id !== 'string') return undefined;
  const rule = rules.map(objectOrEmpty).find(({ operationId }) => {
    try {
      return typeof operationId === 'string' && RegExp(operationId).test(id);
    } catch {
      return false;
    }
  });
  return textOf(rule?.methodNameOverride);
}

/** On a property, two of these keys rename the property and not its type. */
function typeName(schema: JsonObject, isProperty: boolean): string | undefined {
  const naming = schema['x-stainless-naming'];
  const byLanguage = Object.values(objectOrEmpty(naming)).flatMap(
    (own) => textOf(objectOrEmpty(own).type_name) ?? [],
  );
  return (
    textOf(schema['x-fern-type-name']) ??
    textOf(naming) ??
    only(unique(byLanguage)) ??
    textOf(textOf(schema['x-stainless-model'])?.split('.').at(-1)) ??
    (isProperty
      ? undefined
      : textOf(schema['x-speakeasy-name-override'] ?? schema['x-ms-client-name']))
  );
}

export function nameInlineType(schema: JsonObject, path: readonly string[]): void {
  const isComponent = path.length === 3 && path[1] === 'schemas';
  const name = isComponent ? undefined : typeName(schema, path.at(-2) === 'properties');
  if (name && schema.$ref === undefined) schema['x-schema-name'] ??= name;
}

export function nameEnumValues(schema: JsonObject): void {
  const { 'x-fern-enum': fern, 'x-stainless-renameMap': byName } = schema;
  const fernField = (key: string): JsonObject =>
    Object.fromEntries(
      Object.entries(objectOrEmpty(fern)).map(([value, own]) => [
        value,
        objectOrEmpty(own)[key] ?? null,
      ]),
    );
  const names = isObject(fern)
    ? fernField('name')
    : isObject(byName)
      ? Object.fromEntries(Object.entries(byName).map(([name, value]) => [value, name]))
      : schema['x-speakeasy-enums'];
  if (names !== undefined) schema['x-enum-varnames'] ??= names;
  if (isObject(fern)) schema['x-enum-descriptions'] ??= fernField('description');
}
