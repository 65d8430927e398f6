import { hash } from 'node:crypto';
import type { ModelSettings } from '../settings.js';

export const NAME_LOCK_VERSION = 1;

/** The names that an earlier run gave, and where. Everything in it is keyed by text from a spec. */
export interface NameLock {
  /** The settings that made them. Whoever changes those asks for other names. */
  settings: { methods: string; types: string };
  /** The `uniqueName` of each group, by its id. */
  groups: Map<string, string>;
  /** By `METHOD /path`. */
  methods: Map<string, LockedMethod>;
  /** The made-up types that each operation and webhook holds, by `METHOD /path` or its name. */
  operations: Map<string, Holdings>;
  /** By id. */
  types: Map<string, LockedType>;
}

/** The id of the made-up type at each place, such as a property's name or `200 application/json`. */
export type Holdings = Record<string, string>;

export interface LockedMethod {
  group?: string;
  /** Absent where the config gives the name. */
  name?: string;
  uniqueName?: string;
  /** What the spec named it after. If that changes, the spec means to rename it. */
  operationId?: string;
  tag?: string;
}

export interface LockedType {
  /** For a declared type: its key among the components, or else its pointer. */
  schema?: string;
  /** Where that is not its id. */
  name?: string;
  /** Whether callers send it under that name, and whether they receive it too. */
  sent?: 'only' | 'too';
  /** The name of its other form: for replies if it is `sent`, and else for requests. */
  otherForm?: string;
  holds?: Holdings;
  /** For a union: each variant's name, and then the words by which it is known again. */
  variants?: string[];
}

export function emptyLock({ naming = {}, grouping = {} }: ModelSettings): NameLock {
  const { strategy = 'operationId', cleanUp = true, shareTypes, shortNames } = naming;
  const { stripPrefixes, depth, nestTags, fallback, minSize } = grouping;
  const methods = [strategy, cleanUp, grouping.strategy, stripPrefixes, depth];
  const digest = (values: unknown[]): string => hash('sha256', JSON.stringify(values)).slice(0, 8);
  return {
    settings: {
      methods: digest([...methods, nestTags, fallback, minSize]),
      types: digest([strategy, !!shareTypes, !!shortNames]),
    },
    groups: new Map(),
    methods: new Map(),
    operations: new Map(),
    types: new Map(),
  };
}

/** The parts of a lock that were made with these settings. */
export function applicable(lock: NameLock | undefined, settings: ModelSettings): NameLock {
  const kept = emptyLock(settings);
  if (lock?.settings.methods === kept.settings.methods)
    Object.assign(kept, { groups: lock.groups, methods: lock.methods });
  if (lock?.settings.types === kept.settings.types)
    Object.assign(kept, { operations: lock.operations, types: lock.types });
  return kept;
}
