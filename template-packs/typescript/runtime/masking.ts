import type { Call, Sent } from './core.js';
import { isObject } from './values.js';

const LONGEST_MESSAGE = 200;
const SECRET_HEADERS = /auth|key|token|secret|cookie/;

/** A server's message on one line, cut short, and without any credential that it may repeat. */
export function maskedServerMessage(message: string, { core }: Call, sent: Sent): string {
  const secrets = [...Object.values(core.options.auth ?? {}), ...sent.secrets].flatMap(secretsIn);
  sent.headers.forEach((value, name) => {
    if (SECRET_HEADERS.test(name)) secrets.push(value.replace(/^\S+ +/, ''));
  });
  let text = message;
  for (const secret of secrets.filter(Boolean).sort((a, b) => b.length - a.length)) {
    text = text.split(secret).join('***').split(encodeURIComponent(secret)).join('***');
  }
  const characters = [...text.replace(/[\s\p{Cc}]+/gu, ' ').trim()];
  const ending = characters.length > LONGEST_MESSAGE ? '…' : '';
  return characters.slice(0, LONGEST_MESSAGE).join('') + ending;
}

function secretsIn(credential: unknown): string[] {
  const { password, clientSecret, refreshToken } = Object(credential);
  const values = isObject(credential) ? [password, clientSecret, refreshToken] : [credential];
  return values.filter((value) => typeof value === 'string');
}
