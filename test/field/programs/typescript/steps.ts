export const [baseUrl = '', secret = ''] = process.argv.slice(2);

/** Makes a call, and prints how it went. */
export async function step(name: string, call: () => Promise<void>) {
  try {
    await call();
    console.log(`ok ${name}`);
  } catch (error) {
    console.log(`failed ${name}: ${String(error).replaceAll('\n', ' ')}`);
  }
}

export function same<T>(actual: T, expected: T) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`got ${got}, wanted ${wanted}`);
}

/** The error of a call that must fail. */
export async function errorOf(call: PromiseLike<unknown>) {
  try {
    await call;
  } catch (error) {
    return error;
  }
  throw new Error('the call succeeded');
}
