import { isObject, type JsonObject } from '../json.js';
import { objectOrEmpty } from '../parse/tree.js';
import { readVariable } from './credentials.js';
import type { Migration } from './migration.js';
import type { Setting } from './setting.js';

/** Environments and credentials, from `generators.yml` and from the spec's extensions. */
export function readFernClient(migration: Migration, config: Setting): void {
  const api = isObject(config.at('api').value) ? config.at('api') : undefined;
  if (api) readEnvironments(migration, api);
  const definitions = config.at('auth-schemes').entries();
  const schemes = Object.fromEntries(
    definitions.flatMap((own) => {
      const scheme = schemeOf(own);
      return scheme ? [[own.key, scheme]] : [];
    }),
  );
  const auth = api?.at('auth');
  const chosen = (isObject(auth?.value) ? auth.at('any') : auth)?.texts() ?? [];
  const known = chosen.filter((name) => Object.hasOwn(schemes, name));
  if (known.length < chosen.length) auth?.leave("The SDKs use the spec's own security schemes.");
  migration.setSecurity(
    schemes,
    known.length > 0 ? known.map((name) => ({ [name]: [] })) : undefined,
    config.at('auth-schemes'),
  );

  for (const scheme of migration.view().model.securitySchemes) {
    const definition = definitions.find(({ key }) => key === scheme.name);
    const parts = ['token', 'username', 'password'].flatMap((key) => definition?.at(key) ?? []);
    for (const part of definition && schemes[scheme.name] ? [definition, ...parts] : [])
      readVariable(migration, scheme, part.at('env'));
    const { 'x-fern-bearer': bearer, 'x-fern-header': header } = scheme.extensions ?? {};
    const { env } = objectOrEmpty(bearer ?? header);
    if (typeof env === 'string' && /^[A-Za-z_]\w*$/.test(env)) migration.env[scheme.name] ??= env;
  }
  const [idempotency] = [migration.editor.document['x-fern-idempotency-headers']].flat();
  const { header } = objectOrEmpty(idempotency);
  if (typeof header === 'string') migration.options.idempotencyHeader = header;
}

function readEnvironments(migration: Migration, api: Setting): void {
  const [environments, first] = [api.at('environments'), api.at('default-environment').text()];
  const servers = environments.entries().flatMap((own): [string, string][] => {
    const url = isObject(own.value) ? own.at('url').text() : own.text();
    if (!url)
      own.leave('It has several URLs. Give the operations their own `servers` in the spec.');
    return url ? [[own.key, url]] : [];
  });
  servers.sort(([a], [b]) => Number(b === first) - Number(a === first));
  migration.setServers(servers, environments);
}

function schemeOf(definition: Setting): JsonObject | undefined {
  const [header, scheme] = [definition.at('header').text(), definition.at('scheme').text()];
  definition.at('type').take();
  const prefix = definition.at('prefix');
  if (header?.toLowerCase() === 'authorization' && /^bearer\s*$/i.test(String(prefix.value)))
    return prefix.take() ? { type: 'http', scheme: 'bearer' } : undefined;
  if (prefix.exists) prefix.leave('Put the prefix into the credential itself.');
  if (header) return { type: 'apiKey', in: 'header', name: header };
  if (scheme === 'bearer' || scheme === 'basic') return { type: 'http', scheme };
  return definition.leave(
    'Describe it as a security scheme in the spec. Client credentials then work by themselves.',
  );
}
