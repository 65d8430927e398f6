import { unique } from '../../collections.js';
import { suggest } from '../../nearest.js';
import type { Findings } from '../findings.js';
import type { Operation, Webhook } from '../operation-model.js';
import type { FilterSettings, OperationMatch } from '../settings.js';
import { globPattern, pathMatcher } from './paths.js';

/** A webhook has no path, and goes by its key. */
type Request = Operation | Webhook;
type Test = (request: Request) => boolean;

const SELECTORS = {
  tags: {
    of: (request: Request): string[] => request.tags,
    matcher: (tag: string) => (candidate: string) => candidate.toLowerCase() === tag.toLowerCase(),
  },
  paths: {
    of: (request: Request): string[] => ('path' in request ? [request.path] : []),
    matcher: pathMatcher,
  },
  operations: {
    of: (request: Request): string[] => ['id' in request ? request.id : request.key],
    matcher: (id: string) => {
      const glob = globPattern(id);
      return (candidate: string) => candidate === id || glob.test(candidate);
    },
  },
};

export function isFiltering({ include, exclude }: FilterSettings): boolean {
  return Object.keys({ ...include, ...exclude }).length > 0;
}

/** The operations and webhooks that a filter keeps. A callback goes with its operation. */
export function applyFilter(
  filter: FilterSettings,
  operations: Operation[],
  webhooks: Webhook[],
  findings: Findings,
): { operations: Operation[]; webhooks: Webhook[] } {
  if (!isFiltering(filter)) return { operations, webhooks };
  const all = [...operations, ...webhooks];
  const { include = {}, exclude = {} } = filter;
  const errorsBefore = findings.general.length;
  const chosen = selectors('include', include, all, findings);
  const narrowing = qualities(include);
  const dropped = [...selectors('exclude', exclude, all, findings), ...qualities(exclude)];
  const keeps: Test = (request) =>
    (chosen.length === 0 || chosen.some((test) => test(request))) &&
    narrowing.every((test) => test(request)) &&
    !dropped.some((test) => test(request));

  const kept = operations.filter(keeps);
  const ids = new Set(kept.map(({ id }) => id));
  const hooks = webhooks.filter((webhook) =>
    webhook.callbackOf ? ids.has(webhook.callbackOf) : keeps(webhook),
  );
  if (kept.length + hooks.length === 0 && findings.general.length === errorsBefore) {
    findings.error(
      'empty-filter',
      undefined,
      'The filter leaves no operation.',
      'Loosen "include" or "exclude".',
    );
  }
  return { operations: kept, webhooks: hooks };
}

/** A tag, path or id that matches nothing is a slip, and in `exclude` one that would leak. */
function selectors(
  side: string,
  match: OperationMatch,
  all: Request[],
  findings: Findings,
): Test[] {
  return (['tags', 'paths', 'operations'] as const).flatMap((key) =>
    (match[key] ?? []).map((entry) => {
      const { of, matcher } = SELECTORS[key];
      const matches = matcher(entry);
      const test: Test = (request) => of(request).some(matches);
      if (!all.some(test)) {
        const message = `"${entry}" under filter.${side}.${key} matches no operation.`;
        findings.error('empty-filter', undefined, message, suggest(entry, unique(all.flatMap(of))));
      }
      return test;
    }),
  );
}

function qualities({ methods, deprecated }: OperationMatch): Test[] {
  const names = methods?.map((method) => method.toUpperCase());
  const tests: Test[] = [];
  if (names) tests.push(({ method }) => names.includes(method.toUpperCase()));
  if (deprecated !== undefined)
    tests.push((request) => (request.deprecated ?? false) === deprecated);
  return tests;
}
