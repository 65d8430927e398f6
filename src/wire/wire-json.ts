const TOKEN = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

/** Parses JSON, with each integer that a double cannot hold as `{ $int: digits }`. */
export function parseExact(text: string): unknown {
  const isLarge = (token: string) => /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
  return JSON.parse(
    text.replace(TOKEN, (token) => (isLarge(token) ? `{"$int":"${token}"}` : token)),
  );
}

export function stringifyExact(value: unknown): string {
  return JSON.stringify(value).replace(/\{"\$int":"(-?\d+)"\}/g, '$1');
}

/** Gives one spelling to a UTC time, percent-encoded or not: `Z`, and no trailing zeros. */
export function plainTimes(text: string): string {
  return text.replace(
    /(T\d\d(?::|%3A)\d\d(?::|%3A)\d\d)(\.\d+)?(?:Z|\+00:00|%2B00%3A00)/g,
    (_, time, fraction = '') => `${time}${fraction.replace(/\.?0*$/, '')}Z`,
  );
}

/** A JSON value in the form in which it is compared. */
export function comparable(value: unknown): unknown {
  return value === undefined ? undefined : JSON.parse(plainTimes(JSON.stringify(value)));
}
