/** Where released SDKs differ in what they offer, and must go on doing so for their callers. */
export interface ClientPolicy {
  /** `Accept` and `Authorization` parameters, which the client can supply by itself. */
  suppliedHeaders: 'optional' | 'as-specified';
  /**
   * Which of the parameters that would share a name take their location as a suffix: all of them,
   * all that are in several locations, all but the path's, or all but the first by location.
   */
  clashes: 'all' | 'across-locations' | 'all-but-path' | 'all-but-first';
  /** Whether a failure's body that is neither JSON nor text is decoded, as bytes or as text. */
  rawFailures: boolean;
  /** Which methods have a `…WithResponse` sibling. `unstreamed` is `plain`, unless that streams. */
  withResponse: 'none' | 'plain' | 'unstreamed' | 'all';
  /** What a plain method makes of a success that streams, beside one that does not. */
  mixedStreams: 'stream' | 'download';
  /** Whether the plain method of an operation that only streams knows its other successes. */
  successesBesideStream: boolean;
}

/** What a new pack should take. */
export const DEFAULT_POLICY: ClientPolicy = {
  suppliedHeaders: 'optional',
  clashes: 'all-but-first',
  rawFailures: false,
  withResponse: 'all',
  mixedStreams: 'stream',
  successesBesideStream: true,
};
