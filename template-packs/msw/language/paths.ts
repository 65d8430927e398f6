import { groupBy, type Operation } from 'sdkpress/pack';

const PARAMETER = /\{[^{}]+\}/g;

/** How much of a segment is fixed. One without a parameter beats any with one. */
function weight(segment: string): number {
  const fixed = segment.replace(PARAMETER, '');
  return fixed === segment ? Number.POSITIVE_INFINITY : fixed.length;
}

function mayMeet(one: string, other: string): boolean {
  return one === other || one.includes('{') || other.includes('{');
}

/** Whether a URL that both paths match belongs to the first. The leftmost difference decides. */
function goesFirst(one: string[], other: string[]): boolean {
  if (!one.every((segment, at) => mayMeet(segment, other[at] ?? ''))) return false;
  const at = one.findIndex((segment, at) => weight(segment) !== weight(other[at] ?? ''));
  return at >= 0 && weight(one[at] ?? '') > weight(other[at] ?? '');
}

/** For each operation, the paths that take some of its URLs from it. */
export function rivalPaths(operations: Operation[]): Map<string, string[]> {
  const split = operations.map((own) => ({ own, segments: own.path.split('/') }));
  const alike = groupBy(split, ({ own, segments }) =>
    [own.method, own.server?.url, segments.length].join(),
  );
  return new Map(
    [...alike.values()].flatMap((group) =>
      group.map(({ own, segments }): [string, string[]] => [
        own.id,
        group
          .filter((rival) => !rival.own.fixedQuery && goesFirst(rival.segments, segments))
          .map((rival) => rival.own.path),
      ]),
    ),
  );
}
