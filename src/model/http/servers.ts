import { unique } from '../../collections.js';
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

/** The server of an operation or of its path, unless that only repeats one of the API's. */
export function ownServer({ element, pathItems }: Endpoint, shared: Server[]): Server | undefined {
  if (!element.has('servers') && !pathItems.some((item) => item.has('servers'))) return undefined;
  const declared =
    [element, ...pathItems].map(readServers).find((servers) => servers.length > 0) ?? [];
  const bare = ({ url }: Server): string => url.replace(/\/+$/, '');
  return declared.some((server) => shared.map(bare).includes(bare(server)))
    ? undefined
    : declared[0];
}
