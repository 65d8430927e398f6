import { readSources } from './declarations.js';

/** Each field, enum value and method, under its package and the message or service that has it. */
export function protoLines(folder: string) {
  return readSources(folder, '.proto').flatMap(({ text }) => {
    const scopes = [/^package (.+);/m.exec(text)[1]];
    return text.split('\n').flatMap((own) => {
      const line = own.trim();
      const owner = scopes.filter(Boolean).join('.');
      const named = /^(?:message|enum|service|oneof) (\w+)/.exec(line)?.[1];
      if (line.endsWith('{')) scopes.push(named ?? '');
      if (line === '}') scopes.pop();
      if (named) return `${owner}.${named} is ${line.split(' ')[0]}`;
      const entry = /^rpc .*\)|^.* = \d+/.exec(line)?.[0];
      return entry ? `${owner} ${entry}` : [];
    });
  });
}
