import { type Decoder, type Details, detailsOf } from './content.js';
import type { ApiOperation } from './operation.js';

/** An operation's responses in the form that each call needs. */
interface Documented {
  /** Null where a status has no body. */
  byStatus: Map<string, Details<Decoder> | null>;
  /** It stands in for a 2xx that the spec does not list. */
  firstSuccess: Details<Decoder> | null | undefined;
  accept: string | undefined;
}

const known = new WeakMap<ApiOperation, Documented>();

export function documentedFor(operation: ApiOperation): Documented {
  let documented = known.get(operation);
  if (!documented) {
    const entries = Object.entries(operation.responses).map(
      ([status, content]) => [status, content && detailsOf(content)] as const,
    );
    const successes = entries.filter(([status]) => status[0] === '2').map((entry) => entry[1]);
    const mediaTypes = new Set(successes.flatMap((content) => content?.mediaType ?? []));
    const accept = [...mediaTypes].join(', ') || undefined;
    documented = { byStatus: new Map(entries), firstSuccess: successes[0], accept };
    known.set(operation, documented);
  }
  return documented;
}
