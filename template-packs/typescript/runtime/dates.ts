const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|([+-]\d\d):?(\d\d)?)?)?$/i;

/**
 * Reads RFC 3339 and its common relatives in the same way on every engine. A day alone, or a time
 * with no offset, is in UTC, so that the result does not depend on the machine's zone.
 */
export function parseDate(source: string): Date | undefined {
  const match = TIMESTAMP.exec(source);
  if (!match) return undefined;
  const [, day, time = '00:00', second = '00', fraction = '', hours = '+00', minutes = '00'] =
    match;
  // Date has no leap seconds.
  const seconds = second === '60' ? '59.999' : `${second}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  const date = new Date(`${day}T${time}:${seconds}${hours}:${minutes}`);
  // Some engines turn 30 February into a day in March.
  const exists = !Number.isNaN(date.getTime()) && formatDay(new Date(`${day}T00:00:00Z`)) === day;
  return exists ? date : undefined;
}

export function formatDay(date: Date): string {
  return date.toISOString().replace(/T.*/, '');
}
