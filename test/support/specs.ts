import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { hardCases } from './paths.js';

/** Each hard case's name and file. */
export const hardCaseSpecs = readdirSync(hardCases).map((entry) => ({
  name: entry.replace(/\.yaml$/, ''),
  input: join(hardCases, entry, entry.endsWith('.yaml') ? '' : 'openapi.yaml').replace(/\/$/, ''),
}));

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema: unknown) => ({ content: { 'application/json': { schema } } });
export const ok = (schema: unknown) => ({
  responses: { 200: { description: 'OK', ...json(schema) } },
});

/** An object schema. A name that ends in `!` is required. */
export function object(properties: Record<string, unknown>, rest = {}) {
  const names = Object.keys(properties);
  const required = names.filter((name) => name.endsWith('!')).map((name) => name.slice(0, -1));
  const entries = names.map((name) => [name.replace(/!$/, ''), properties[name]]);
  return { type: 'object', properties: Object.fromEntries(entries), required, ...rest };
}

/** A small OpenAPI 3.1 document. */
export function specOf({
  schemas = {},
  paths = {},
  components = {},
  ...rest
}: Record<string, unknown>) {
  const info = { title: 'Test', version: '1.0.0' };
  return { openapi: '3.1.0', info, paths, components: { schemas, ...Object(components) }, ...rest };
}
