/**
 * The operations that a generated client's methods stand for, as `GET /pets/{id}`. Each method is
 * called, and stopped by `validateRequest` before it makes a request.
 */
export async function clientOperations({ createClient }): Promise<string[]> {
  const found = new Map<string, string>();
  const client = createClient({
    baseUrl: 'http://127.0.0.1',
    fetch: () => Promise.reject(new Error('No request is to be sent.')),
    validateRequest(_, { id, method, path }) {
      found.set(`${id} ${method} ${path}`, `${method} ${path}`);
      throw new Error('Seen.');
    },
  });
  const groupBase = Object.getPrototypeOf(client.constructor);
  const groups = [client];
  for (const group of groups) {
    groups.push(...Object.values(group).filter((member) => member instanceof groupBase));
    const names = Object.getOwnPropertyNames(Object.getPrototypeOf(group));
    // Of the client's own members, `request` is for routes that the spec lacks.
    const isUnlisted = (name: string) =>
      group === client && /^request_?$/.test(name) && group[name].length >= 3;
    const methods = names.filter((name) => name !== 'constructor' && !isUnlisted(name));
    await Promise.allSettled(methods.map((name) => group[name]()));
  }
  return [...found.values()].sort();
}
