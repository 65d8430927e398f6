/** A UUID. React Native and pages without HTTPS have no `randomUUID`. */
export function randomIdempotencyKey(): string {
  const { crypto } = globalThis as { crypto?: { randomUUID?(): string } };
  const digit = () => Math.floor(Math.random() * 16).toString(16);
  return crypto?.randomUUID?.() ?? 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, digit);
}
