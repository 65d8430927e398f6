import type { JsonObject, JsonValue } from '../../json.js';
import { strings } from './context.js';

const preference = ['https', 'http', 'wss', 'ws'];

/** The servers of a Swagger document, or of an operation that has its own `schemes`. */
export function serversOf(swagger: JsonObject, ownSchemes?: JsonValue): { url: string }[] {
  const [written] = strings(swagger.host);
  const [basePath] = strings(swagger.basePath).map((path) => path.replace(/^\/*/, '/'));
  if (written === undefined) return basePath === undefined ? [] : [{ url: basePath }];
  // A host should have neither a scheme nor a slash, but some do.
  const [, hostScheme, host] = /^(?:(\w+):\/\/)?(.*?)\/?$/s.exec(written) ?? [];
  const declared = strings(ownSchemes ?? swagger.schemes).map((scheme) => scheme.toLowerCase());
  const schemes = preference.filter((scheme) => declared.includes(scheme));
  return (schemes.length > 0 ? schemes : [hostScheme ?? 'https']).map((scheme) => ({
    url: `${scheme}://${host}${basePath?.replace(/\/$/, '') ?? ''}`,
  }));
}
