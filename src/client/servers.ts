import { groupBy, unique } from '../collections.js';
import type { Server, ServerVariable, ViewModel } from '../model/view-model.js';

export type ServerPlan = Pick<Server, 'url' | 'defaultUrl' | 'variables'>;

/** Where a client sends its calls when it is given no base URL. */
export function defaultServer({ servers }: ViewModel, baseUrl?: string): ServerPlan | undefined {
  return baseUrl ? { url: baseUrl, defaultUrl: baseUrl, variables: [] } : servers[0];
}

/** The variables that a client can set, each with the values that any of its servers allows. */
export function serverVariables({ servers, operations }: ViewModel): ServerVariable[] {
  const used = [
    servers[0],
    ...operations.map(({ server, defaultServer }) => server ?? defaultServer),
  ];
  const variables = used.flatMap((server) => server?.variables ?? []);
  return [...groupBy(variables, ({ name }) => name).values()].flatMap((same) => {
    const isListed = same.every(({ values }) => values.length > 0);
    const values = isListed ? unique(same.flatMap((variable) => variable.values)) : [];
    return same[0] ? { ...same[0], values } : [];
  });
}
