// JSON.parse cannot show a number's source text on every engine that we run on.

/** Parses valid JSON, giving each number as its text. */
export function parseNumbersAsText(source: string): unknown {
  let inString = false;
  const quoted = source.replace(/\\.|"|-?\d[\d.e+-]*/gi, (token) => {
    if (token === '"') inString = !inString;
    return inString || token === '"' ? token : `"${token}"`;
  });
  return JSON.parse(quoted);
}

/** The exact value of a JSON number, if it is an integer. */
export function integerOf(source: string): bigint | undefined {
  const match = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i.exec(source);
  if (!match) return undefined;
  const [, sign, whole = '', fraction = '', exponent = '0'] = match;
  const point = Math.max(whole.length + Number(exponent), 0);
  const digits = (whole + fraction).padEnd(point, '0');
  return /[^0]/.test(digits.slice(point)) ? undefined : BigInt(`${sign}0${digits.slice(0, point)}`);
}

/** Like JSON.stringify, but a bigint is written as a number. */
export function stringifyExactly(value: unknown): string {
  const marker = `bigint${Math.random().toString(36).slice(2)}:`;
  let found = false;
  const source = JSON.stringify(value, function (this: Record<string, unknown>, key, converted) {
    // The original, in case the app has given bigints a `toJSON`.
    const original = typeof this[key] === 'bigint' ? this[key] : converted;
    if (typeof original !== 'bigint') return converted;
    found = true;
    return marker + original;
  });
  return found ? source.replace(new RegExp(`"${marker}(-?\\d+)"`, 'g'), '$1') : source;
}
