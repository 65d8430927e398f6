import { isDeepStrictEqual } from 'node:util';
import { dump } from 'js-yaml';
import { SdkpressError } from '../diagnostics.js';
import type { JsonObject, JsonValue } from '../json.js';
import { findPlaces } from '../parse/outline.js';
import { parseText } from '../parse/parse.js';
import { objectOrEmpty } from '../parse/tree.js';

/** Removing one item of a list, and `copy`, came with this version. */
const VERSION = '1.1.0';

export function newOverlay(
  actions: JsonObject[],
  file: string,
  title = 'Corrections from recorded replies',
): string {
  const info = { title, version: '1.0.0' };
  const overlay = { overlay: VERSION, info, actions };
  return /\.json$/i.test(file) ? `${JSON.stringify(overlay, null, 2)}\n` : asYaml(overlay, 3);
}

/** An overlay's text with more actions at the end of its list. All that it had stays as written. */
export async function withActions(
  text: string,
  actions: JsonObject[],
  file: string,
): Promise<string> {
  const parsed = await parseText(text, file);
  const old = objectOrEmpty(parsed.documents[0]);
  const keys = Object.keys(old);
  const places = findPlaces(parsed, [['0', 'actions', '0'], ...keys.map((key) => ['0', key])]);
  const lines = text.split('\n');
  const [item = 0, ...starts] = places.map(({ line, column }) =>
    lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column - 1),
  );
  const start = starts[keys.indexOf('actions')] ?? 0;
  const end = Math.min(text.length, ...starts.filter((offset) => offset > start));
  const list = text.slice(start, end);
  const isFlow = /^\W?actions\W?\s*:\s*(#.*\s*)*\[/.test(list);
  const isEmpty = (old.actions as JsonValue[]).length === 0;
  const isJson = /^\s*\{/.test(text);
  let longer: string;
  if (isFlow && (isJson || !isEmpty)) longer = addToFlow(list, actions, isEmpty);
  else {
    const dash = /( *)-\s*$/.exec(text.slice(0, item))?.[1] ?? /^( *)- /m.exec(list)?.[1] ?? '  ';
    longer = addToBlock(isFlow ? list.replace(/ *\[\s*\]/, '') : list, actions, dash);
  }
  const result = (text.slice(0, start) + longer + text.slice(end)).replace(
    /(?<=(?:^|[{,]\s*)\W?overlay\W?\s*:\s*["']?)1\.0\.\d+/m,
    VERSION,
  );
  const now = await parseText(result, file).then(({ documents }) => documents[0], String);
  const wanted = JSON.parse(JSON.stringify([...(old.actions as JsonValue[]), ...actions]));
  if (isDeepStrictEqual(objectOrEmpty(now).actions, wanted)) return result;
  throw new SdkpressError({
    code: 'invalid-overlay',
    message: `Nothing can be added to the actions of ${file}, as they are laid out.`,
    fix: 'Write them as a plain list, or give another --output.',
    file,
  });
}

function addToBlock(list: string, actions: JsonObject[], indent: string): string {
  // Comments at the margin belong to what follows.
  const lines = list.split('\n');
  const last = lines.findLastIndex((line) => !/^(#.*|\.\.\.|\s*)$/.test(line));
  const added = asYaml(actions, 2).trimEnd().replace(/^/gm, indent);
  const rest = last + 1 < lines.length ? lines.slice(last + 1) : [''];
  return [...lines.slice(0, last + 1), added, ...rest].join('\n');
}

function addToFlow(list: string, actions: JsonObject[], isEmpty: boolean): string {
  const close = list.lastIndexOf(']');
  const before = list.slice(0, close).trimEnd();
  const comma = isEmpty || before.endsWith(',') ? '' : ',';
  const added = actions.map((action) => JSON.stringify(action, null, 2).replace(/^/gm, '    '));
  return `${before}${comma}\n${added.join(',\n')}\n  ${list.slice(close)}`;
}

/** Each of an action's keys has one line, since `flowLevel` is the depth of their values. */
function asYaml(value: JsonValue, flowLevel: number): string {
  return dump(value, { lineWidth: -1, noRefs: true, flowLevel });
}
