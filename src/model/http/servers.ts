import { unique } from '../../collections.js';
import type { Site } from '../site.js';
import type { Server } from '../view-model.js';
import { type Endpoint, templateNames } from './endpoints.js';

export function readServers(owner: Site): Server[] {
  return owner
    .at('servers')
    .items()
    .flatMap((site) => readServer(site) ?? []);
}

function readServer(site: Site): Server | undefined {
  const url = site.text('url')?.trim();
  if (url === undefined) return undefined;
  const variables = unique(templateNames(url)).map((name) => {
    const variable = site.at('variables').at(name);
    const values = variable.texts('enum');
    const fallback = variable.text('default') ?? values[0] ?? '';
    return { name, default: fallback, values, description: variable.text('description') };
  });
  const defaultUrl = url.replace(
    /\{([^{}]+)\}/g,
    (_, name: string) => variables.find((variable) => variable.name === name)?.default ?? '',
  );
  return { url, defaultUrl, name: site.text('name'), variables, ...site.node() };
}

/** The server of an operation or of its path, unless that only repeats one of the API's. */
export function ownServer({ site, pathItems }: Endpoint, shared: Server[]): Server | undefined {
  if (!site.has('servers') && !pathItems.some((item) => item.has('servers'))) return undefined;
  const own = [site, ...pathItems].map(readServers).find((servers) => servers.length > 0) ?? [];
  const bare = ({ url }: Server): string => url.replace(/\/+$/, '');
  return own.some((server) => shared.map(bare).includes(bare(server))) ? undefined : own[0];
}
