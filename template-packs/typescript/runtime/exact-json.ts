// JSON.parse cannot show a number's source text on every engine that we run on.

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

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

/** Digits to write as a JSON number. A symbol holds them, so that nothing takes them for an object. */
export function exactNumber(digits: string): symbol {
  if (NUMBER.test(digits)) return Symbol(digits);
  throw new Error('a value is not a finite number');
}

/** Like JSON.stringify, but a bigint or an `exactNumber` is written as a number. */
export function stringifyExactly(value: unknown): string {
  const marker = `bigint${Math.random().toString(36).slice(2)}:`;
  let found = false;
  const source = JSON.stringify(value, function (this: Record<string, unknown>, key, converted) {
    // The original, in case the app has given bigints a `toJSON`.
    const original = typeof this[key] === 'bigint' ? this[key] : converted;
    const isExact = typeof original === 'symbol' && NUMBER.test(original.description ?? '');
    if (typeof original !== 'bigint' && !isExact) return converted;
    found = true;
    return marker + String(isExact ? original.description : original);
  });
  return found ? source.replace(new RegExp(`"${marker}([-+.\\deE]+)"`, 'g'), '$1') : source;
}
