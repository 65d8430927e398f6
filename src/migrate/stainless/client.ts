import { only } from '../../collections.js';
import { constantCase } from '../../names/casing.js';
import { objectOrEmpty } from '../../parse/tree.js';
import { readVariable } from '../credentials.js';
import type { Migration } from '../migration.js';
import type { Setting } from '../setting.js';

/** Environments, credentials and the other options of a client. */
export function readClient(migration: Migration, config: Setting): void {
  const { options } = migration;
  const environments = config.at('environments');
  migration.setServers(
    environments.entries().map((own) => [own.key, own.requiredText()]),
    environments,
  );
  const [schemes, security] = [config.at('security_schemes'), config.at('security')];
  migration.setSecurity(
    objectOrEmpty(schemes.take()),
    security.take(),
    schemes.exists ? schemes : security,
  );

  const client = config.at('client_settings');
  const prefix = client.at('default_env_prefix').text() ?? config.at('organization', 'name').text();
  if (prefix)
    migration.env.baseUrl = `${constantCase(prefix)
      .replace(/\W/g, '')
      .replace(/^(?=\d)/, '_')}_BASE_URL`;
  options.idempotencyHeader = client.at('idempotency', 'header').text();
  options.header = config.at('settings', 'file_header').text()?.trim();
  const format = config.at('query_settings', 'array_format');
  if (format.text() === 'brackets') options.queryStyle = 'brackets';
  else if (format.exists)
    format.leave(
      "Lists in a query follow each parameter's `style` and `explode`. Set those in the spec.",
    );

  const { securitySchemes, operations } = migration.view().model;
  const parameters = operations.flatMap((operation) => operation.parameters);
  const shared: string[] = [];
  for (const option of client.at('opts').entries()) {
    for (const key of ['type', 'nullable', 'description', 'example']) option.at(key).take();
    const wanted = option.at('auth', 'security_scheme').text();
    const header = option.at('send_in_header').text()?.toLowerCase();
    const scheme =
      securitySchemes.find(({ name }) => name === wanted) ??
      only(
        securitySchemes.filter(
          (own) => own.kind === 'apiKey' && own.parameter.toLowerCase() === header,
        ),
      );
    if (scheme) {
      option.at('auth', 'role').take();
      readVariable(migration, scheme, option.at('read_env'));
      continue;
    }
    const name = header ?? option.either('send_as_path_param', 'send_as_query_param').text();
    const parameter = parameters.find(
      (own) => own.name === name || own.name.toLowerCase() === header,
    );
    if (parameter) {
      shared.push(parameter.name);
      if (option.at('read_env').exists)
        option.at('read_env').leave("Read it yourself, and pass it in the client's `parameters`.");
    } else if (wanted) option.leave(`The spec has no security scheme "${wanted}". Add it.`);
    else if (header)
      option.leave("No operation takes this header. Pass it in the client's `headers`.");
    else option.leave('No request uses it. Keep it in your own code.');
  }
  if (shared.length > 0) options.clientParameters = shared;
}
