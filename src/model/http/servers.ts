import { unique } from '../../collections.js';
import type { Operation } from '../operation-model.js';
import type { SpecElement } from '../spec-element.js';
import type { Server } from '../view-model.js';
import { type Endpoint, templateNames } from './endpoints.js';

export function readServers(owner: SpecElement): Server[] {
  return owner
    .at('servers')
    .items()
    .flatMap((element) => readServer(element) ?? []);
}

function readServer(element: SpecElement): Server | undefined {
  const url = element.text('url')?.trim();
  if (url === undefined) return undefined;
  const variables = unique(templateNames(url)).map((name) => {
    const variable = element.at('variables').at(name);
    const values = variable.texts('enum');
    const fallback = variable.text('default') ?? values[0] ?? '';
    return { name, default: fallback, values, description: variable.text('description') };
  });
  const defaultUrl = url.replace(
    /\{([^{}]+)\}/g,
    (_, name: string) => variables.find((variable) => variable.name === name)?.default ?? '',
  );
  return { url, defaultUrl, name: element.text('name'), variables, ...element.node() };
}

/** What an operation or its path says of servers, unless it lists the API's first. */
export function ownServers(
  { element, pathItems }: Endpoint,
  shared: Server[],
): Pick<Operation, 'server' | 'defaultServer'> {
  if (!element.has('servers') && !pathItems.some((item) => item.has('servers'))) return {};
  const listed =
    [element, ...pathItems].map(readServers).find((servers) => servers.length > 0) ?? [];
  const bare = ({ url }: Server): string => url.replace(/\/+$/, '');
  const repeated = shared.find((server) => listed.map(bare).includes(bare(server)));
  if (!repeated) return { server: listed[0] };
  return repeated === shared[0] ? {} : { defaultServer: repeated };
}
