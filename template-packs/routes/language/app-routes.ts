import type { Finding, Operation } from 'sdkpress/pack';
import { propertyKey, type View as Sdk } from 'sdkpress/typescript';
import { ExportedTypes, parseExport, type TypeOptions } from './exported-types.js';

/** A route under the app's own name: one of the spec's operations, or else what the file says. */
export type AppRoute = { name: string } & (
  | { operation: Operation['id'] }
  | { method: string; path: string; args: string }
);

interface RoutesFile {
  routes: Record<string, unknown>;
}

const TEXTS = 'UUID DateTime DateOnly TimeOnly Duration Email URI IPv4 IPv6'.split(' ');

export function appRoutes(
  text: string,
  sdk: Sdk,
  options: TypeOptions,
  warn: (finding: Finding) => void,
): AppRoute[] {
  const file = parseExport<RoutesFile>(text, 'appRoutes', 'routes', 'routes.json');
  const types = new ExportedTypes('routes', sdk, options, warn);
  types.defaults = Object.fromEntries(TEXTS.map((name) => [name, 'string']));
  const fieldsOf = (table: unknown): string[] =>
    Object.entries(Object(table)).map(([name, source]) => {
      const mark = /\|\s*undefined$/.test(String(source)) ? '?' : '';
      return `${propertyKey(name)}${mark}: ${types.read(source)}`;
    });
  return Object.entries(file.routes).flatMap(([name, route]): AppRoute | [] => {
    const { uri: path, method: usual, methods, parameterTypes, queryParameters } = Object(route);
    if (typeof path !== 'string') return [];
    const method = String(usual ?? Object(methods)[0] ?? 'GET').toUpperCase();
    const operation = sdk.operations.find((own) => own.path === path && own.method === method);
    if (operation) return { name, operation: operation.id };
    const inPath = Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, key]) => [
      key,
      'string | number',
    ]);
    const parts = {
      path: fieldsOf({ ...Object.fromEntries(inPath), ...parameterTypes }),
      query: fieldsOf(queryParameters),
    };
    const members = Object.entries(parts).flatMap(([key, fields]) =>
      fields.length > 0 ? `${key}: { ${fields.join('; ')} }` : [],
    );
    return {
      name,
      method,
      path,
      args: members.length > 0 ? `{ ${members.join('; ')} }` : 'object',
    };
  });
}
