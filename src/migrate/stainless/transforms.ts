import { SdkpressError } from '../../diagnostics.js';
import { isObject, type JsonValue, pointerTokens } from '../../json.js';
import type { Editor } from '../../mend/editor.js';
import { toPointer } from '../../parse/outline.js';
import { pointersOf } from '../../spec/overlay.js';
import type { Migration } from '../migration.js';
import type { Setting } from '../setting.js';

const BY_HAND = 'If the SDKs still need it, write it into the overlay.';

/** Turns the config's changes to the spec into an overlay's actions. */
export function readTransforms({ editor, carried }: Migration, transforms: Setting): void {
  let count = 0;
  for (const transform of transforms.items()) {
    const command = transform.at('command').requiredText();
    editor.begin('#', transform.at('reason').text() ?? `A transform: ${command}.`);
    const before = editor.actions.length;
    try {
      apply(editor, command, transform.at('args'));
    } catch (error) {
      const isOurs =
        error instanceof SdkpressError && error.diagnostics[0]?.code === 'invalid-overlay';
      if (!isOurs) throw error;
    }
    if (editor.actions.length > before) count++;
    else transform.leave(`It matches nothing, or an overlay cannot say it. ${BY_HAND}`);
  }
  if (count > 0) carried.push(`Transforms, now in the overlay: ${count}`);
}

function apply(editor: Editor, command: string, args: Setting): void {
  if (args.at('template').value === true) return;
  const [from, to] = [args.at('from').text(), args.at('to').text()];
  if ((command === 'move' || command === 'copy') && from && to) {
    const [source] = pointersOf(editor.document, jsonPath(from));
    const [, parent = '', quoted, bare] =
      /^(.*)(?:\['([^']*)'\]|\.([^.[\]]+))$/.exec(jsonPath(to)) ?? [];
    const [holder] = pointersOf(editor.document, parent);
    if (!source || !holder) return;
    editor.set(holder, { [quoted ?? bare ?? '']: editor.at(source) });
    if (command === 'move') replace(editor, source, undefined);
    return;
  }
  const value = args.at('value').take();
  const keys = args.at('keys').texts();
  for (const target of args.at('target').texts().map(jsonPath)) {
    const pointers = pointersOf(editor.document, target);
    if (pointers.length === 0) continue;
    if (command === 'remove') {
      const within = keys.length > 0 ? `[${keys.map((key) => JSON.stringify(key)).join(',')}]` : '';
      editor.act(target + within, { remove: true });
    } else if (value === undefined) continue;
    else if (command === 'merge' || command === 'append') editor.act(target, { update: value });
    else if (command === 'update') for (const pointer of pointers) replace(editor, pointer, value);
  }
}

function replace(editor: Editor, pointer: string, value: JsonValue | undefined): void {
  const tokens = pointerTokens(pointer);
  const key = tokens.pop() ?? '';
  const parent = editor.at(toPointer(tokens));
  if (isObject(parent)) editor.set(toPointer(tokens), { [key]: value });
  else if (Array.isArray(parent)) {
    const items = parent.flatMap((item, at) =>
      String(at) !== key ? [item] : value === undefined ? [] : [value],
    );
    replace(editor, toPointer(tokens), items);
  }
}

/** Stainless lets any key follow a dot, as in `$.paths./pets.get`, and RFC 9535 does not. */
function jsonPath(query: string): string {
  return query.replace(
    /\[(?:'[^']*'|"[^"]*"|\[[^\]]*\]|[^\]])*\]|(\.\.?)([^.[\]]+)/g,
    (step, dots, key) =>
      key === undefined || /^([a-z_]\w*|\*)$/i.test(key)
        ? step
        : `${dots === '..' ? dots : ''}[${JSON.stringify(key).replace(/^"([^']*)"$/, "'$1'")}]`,
  );
}
