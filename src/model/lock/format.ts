import { sortedBy } from '../../collections.js';
import { SdkpressError } from '../../diagnostics.js';
import { isObject } from '../../json.js';
import { jsonText } from '../../text.js';
import { NAME_LOCK_VERSION, type NameLock } from './name-lock.js';

const SECTIONS = ['groups', 'methods', 'operations', 'types'] as const;

/** Git merges changes to neighbouring entries only if a line stands between them. */
export function formatLock(lock: NameLock): string {
  const sections = SECTIONS.map((section) => {
    const entries = sortedBy<[string, unknown]>(lock[section], ([key]) => key).map(
      ([key, value]) => `    ${jsonText(key)}: ${jsonText(value)}`,
    );
    return `  "${section}": ${entries.length > 0 ? `{\n${entries.join(',\n\n')}\n  }` : '{}'}`;
  });
  const head = [
    `  "version": ${NAME_LOCK_VERSION}`,
    `  "settings": ${JSON.stringify(lock.settings)}`,
  ];
  return `{\n${[...head, ...sections].join(',\n')}\n}\n`;
}

/** Names go into code as they are, so only what a run could have written is read. */
const NAME = /^[\p{L}\p{N}\p{M}_]{1,200}$/u;

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isName: Check = (value) => typeof value === 'string' && NAME.test(value);
const isHoldings: Check = (value) => isObject(value) && Object.values(value).every(isText);

function record(checks: Record<string, Check>): Check {
  return (value) =>
    isObject(value) &&
    Object.entries(checks).every(([key, check]) => value[key] === undefined || check(value[key]));
}

const ENTRIES: Record<(typeof SECTIONS)[number], Check> = {
  groups: isName,
  methods: record({
    group: (id) => typeof id === 'string' && id.split('.').every(isName),
    name: isName,
    uniqueName: isName,
    operationId: isText,
    tag: isText,
  }),
  operations: isHoldings,
  types: record({
    schema: isText,
    name: isName,
    sent: (value) => value === 'only' || value === 'too',
    otherForm: isName,
    holds: isHoldings,
    variants: (list) =>
      Array.isArray(list) && list.every((own) => isText(own) && isName(own.split(' ')[0])),
  }),
};

/** Nothing if the text is not a whole lock. */
export function parseLock(text: string, file: string): NameLock | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isObject(value)) return undefined;
  const { version, settings } = value;
  if (typeof version === 'number' && version > NAME_LOCK_VERSION) {
    throw new SdkpressError({
      code: 'lock-too-new',
      message: `A newer sdkpress wrote this lock: it has format version ${version}, and this one reads up to ${NAME_LOCK_VERSION}.`,
      fix: 'Upgrade sdkpress.',
      file,
    });
  }
  if (version !== NAME_LOCK_VERSION || !isHoldings(settings)) return undefined;
  const lock: Record<string, unknown> = { settings };
  for (const section of SECTIONS) {
    const entries = value[section];
    if (!isObject(entries) || !Object.values(entries).every(ENTRIES[section])) return undefined;
    lock[section] = new Map(Object.entries(entries));
  }
  const parsed = lock as unknown as NameLock;
  return [...parsed.types].every(([id, { name = id }]) => isName(name)) ? parsed : undefined;
}
