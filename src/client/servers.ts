import { groupBy, unique } from '../collections.js';
import type { Server, ServerVariable, ViewModel } from '../model/view-model.js';
import { words } from '../names/casing.js';

export type ServerPlan = Pick<Server, 'url' | 'defaultUrl' | 'variables'>;

/** Where a client sends its calls when it is given no base URL. */
export function defaultServer({ servers }: ViewModel, baseUrl?: string): ServerPlan | undefined {
  return baseUrl ? { url: baseUrl, defaultUrl: baseUrl, variables: [] } : servers[0];
}

/** A server that a client's `server` option can pick. */
export interface NamedServer extends ServerPlan {
  name: string;
  description?: string;
}

/** What a description says of any server. */
const FILLERS = /^(the|an?|our|api|server|environment|env|url|endpoint|instance|base)$/;
const MAX_WORDS = 3;

/** Those with a `name`, and among several, those whose description is short enough to be one. */
export function namedServers({ servers }: ViewModel): NamedServer[] {
  const described = ({ description = '' }: Server): string | undefined => {
    const [lead = ''] = description.trim().split(/[(:,;\n]|\.(?:\s|$)|\s[-–—]\s/);
    const kept = words(lead)
      .map((word) => word.toLowerCase())
      .filter((word) => !FILLERS.test(word));
    return servers.length > 1 && kept.length <= MAX_WORDS ? kept.join('-') : undefined;
  };
  return [...groupBy(servers, (server) => server.name || described(server) || '')].flatMap(
    ([name, sharing]) => {
      // A name that would mean either of two servers is no name.
      const [server, ...others] = sharing.some((own) => own.name)
        ? sharing.filter((own) => own.name)
        : sharing;
      if (!name || !server || others.length > 0) return [];
      const { url, defaultUrl, variables, description } = server;
      return { name, url, defaultUrl, variables, description };
    },
  );
}

/** The variables that a client can set, each with the values that any of its servers allows. */
export function serverVariables(model: ViewModel): ServerVariable[] {
  const used = [
    model.servers[0],
    ...model.operations.map(({ server, defaultServer }) => server ?? defaultServer),
    ...namedServers(model),
  ];
  const variables = used.flatMap((server) => server?.variables ?? []);
  return [...groupBy(variables, ({ name }) => name).values()].flatMap((same) => {
    const isListed = same.every(({ values }) => values.length > 0);
    const values = isListed ? unique(same.flatMap((variable) => variable.values)) : [];
    return same[0] ? { ...same[0], values } : [];
  });
}
