import { isDeepStrictEqual } from 'node:util';
import type { SecurityRequirement } from '../model/operation-model.js';
import type { SecurityScheme, ViewModel } from '../model/view-model.js';
import { breaksIf, type Changes, pair } from './changes.js';

type Alternatives = SecurityRequirement[][];

/** It breaks callers when credentials that were enough no longer are. */
export function compareSecurity(
  changes: Changes,
  subject: string,
  old: Alternatives,
  now: Alternatives,
): void {
  const [before = [], after = []] = [old, now].map((list) =>
    (list.length > 0 ? list : [[]]).map((together) =>
      together.flatMap(({ scheme, scopes }) => [
        scheme,
        ...scopes.map((scope) => `${scheme} (${scope})`),
      ]),
    ),
  );
  const describe = (list: string[][]): string =>
    list
      .map((needs) => needs.toSorted().join(' and ') || 'nothing')
      .sort()
      .join(', or ');
  if (describe(before) === describe(after)) return;
  const stillWorks = (credentials: string[]): boolean =>
    after.some((needs) => needs.every((scheme) => credentials.includes(scheme)));
  changes.changed(
    subject,
    `needs ${describe(after)}; it needed ${describe(before)}`,
    breaksIf(!before.every(stillWorks)),
  );
}

/** What the client as a whole is set up with. */
export function compareClient(changes: Changes, old: ViewModel, now: ViewModel): void {
  const { pairs, removed, added } = pair(
    old.securitySchemes,
    now.securitySchemes,
    (scheme) => scheme.name,
  );
  for (const { name } of removed) changes.removed(name, 'credential');
  for (const { name } of added) changes.added(name, 'credential');
  for (const [a, b] of pairs) {
    changes.notes(b.name, 'credential', a, b);
    if (a.kind !== b.kind)
      changes.changed(b.name, `credential is ${b.kind}, not ${a.kind}`, 'major');
    else if (!isDeepStrictEqual(wireOf(a), wireOf(b)))
      changes.changed(b.name, 'credential is sent or fetched in another way', 'patch');
  }

  const [before, after] = [old.servers[0], now.servers[0]];
  if (before?.defaultUrl !== after?.defaultUrl) {
    changes.changed(
      'client',
      `the default URL is ${after?.defaultUrl ?? 'gone'}, not ${before?.defaultUrl ?? 'absent'}`,
      after ? 'patch' : 'major',
    );
  }
  const variables = pair(
    before?.variables ?? [],
    after?.variables ?? [],
    (variable) => variable.name,
  );
  for (const { name } of variables.removed) changes.removed('client', `server variable "${name}"`);
  for (const { name } of variables.added) changes.added('client', `server variable "${name}"`);
}

function wireOf(scheme: SecurityScheme): unknown {
  if (scheme.kind === 'apiKey') return [scheme.in, scheme.parameter];
  if (scheme.kind === 'oauth2') return [scheme.tokenUrl, scheme.refreshUrl];
  return scheme.kind === 'http' ? scheme.scheme : undefined;
}
