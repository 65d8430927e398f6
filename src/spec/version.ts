import { SdkpressError } from '../diagnostics.js';
import { isObject, type JsonObject } from '../json.js';
import { locator } from './locate.js';
import type { Source } from './read/source.js';

const supported = 'Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2 are supported.';

/** The source's document, with its version in the standard form (`3.0` becomes `"3.0.0"`). */
export function checkVersion(source: Source): JsonObject {
  const document = source.value;
  const refuse = (code: string, message: string, fix: string, pointer: string) =>
    new SdkpressError(
      locator(source)([{ severity: 'error', code, message, fix, pointer }], { lines: true }),
    );
  const field = ['openapi', 'swagger', 'swaggerVersion'].find(
    (key) => isObject(document) && Object.hasOwn(document, key),
  );
  if (!isObject(document) || field === undefined) {
    const message = 'This is not an OpenAPI document: it has no "openapi" or "swagger" field.';
    throw refuse('not-openapi', message, supported, '#');
  }
  const written = typeof document[field] === 'object' ? '' : String(document[field]).trim();
  const match = /^3(?:\.([012])(?:\.(\d+)(?:-.+)?)?)?$/.exec(written);
  if (field === 'openapi' && match) document.openapi = `3.${match[1] ?? 0}.${match[2] ?? 0}`;
  else if (field === 'swagger' && /^2(\.0){0,2}$/.test(written)) document.swagger = '2.0';
  else {
    const message = `The version "${field}: ${written}" is unknown.`;
    throw refuse(
      'unknown-version',
      message,
      `${supported} If it is one of them, set specVersion in the config.`,
      `#/${field}`,
    );
  }
  return document;
}

/** The source as if it declared this version. */
export function withVersion(source: Source, version: string): Source {
  if (!/^(2(\.0)?|3(\.[012](\.\d+)?)?)$/.test(version)) {
    const message = `specVersion "${version}" is unknown.`;
    throw new SdkpressError({ code: 'invalid-config', message, fix: 'Use 2.0, 3.0, 3.1 or 3.2.' });
  }
  if (!isObject(source.value)) return source;
  const rest = Object.entries(source.value).filter(
    ([key]) => key !== 'openapi' && key !== 'swagger',
  );
  const field = version.startsWith('2') ? 'swagger' : 'openapi';
  return { ...source, value: Object.fromEntries([[field, version], ...rest]) };
}

export function isSwagger(document: JsonObject): boolean {
  return !Object.hasOwn(document, 'openapi');
}
