import { only } from '../../collections.js';
import { isObject, type JsonObject } from '../../json.js';
import type { Operation } from '../../model/operation-model.js';
import { objectOrEmpty } from '../../parse/tree.js';
import type { Migration } from '../migration.js';
import type { Setting } from '../setting.js';
import type { Model, StainlessMethod } from './resources.js';

/** Says in the spec what the config says of streams: their events, and the field that asks for one. */
export function readStreams(
  migration: Migration,
  methods: StainlessMethod[],
  models: Model[],
): void {
  const { editor } = migration;
  let count = 0;
  for (const { setting, operation, pointer = '' } of methods) {
    const streaming = setting?.at('streaming');
    if (!streaming?.exists || !migration.canEdit(streaming)) continue;
    const flag = streaming.at('param_discriminator').text();
    const eventModel = streaming.at('stream_event_model');
    const wanted = eventModel.text()?.replace(/^\$shared\./, '');
    const model =
      models.find(({ names }) => names.join('.') === wanted) ??
      only(models.filter(({ names }) => names.at(-1) === wanted?.split('.').at(-1)));
    const isKnown = model !== undefined && isObject(editor.at(model.pointer));
    if (wanted && !isKnown) eventModel.leave("It names no model, so events have the spec's type.");
    const mediaType =
      streaming.at('type').text() === 'jsonl' ? 'application/x-ndjson' : 'text/event-stream';
    const status = operation.responses.find(({ success }) => success)?.status ?? '200';
    let place = `${pointer}/responses/${status}`;
    const shared = objectOrEmpty(editor.at(place)).$ref;
    if (typeof shared === 'string') place = shared;
    const content = objectOrEmpty(editor.at(`${place}/content`));
    const offered = objectOrEmpty(content[mediaType]);
    const plain = objectOrEmpty(content['application/json']).schema;
    const schema = isKnown ? { $ref: model.pointer } : (offered.schema ?? plain ?? {});
    editor.begin(pointer, 'It can answer with a stream.');
    if (!offered.itemSchema && JSON.stringify(offered.schema) !== JSON.stringify(schema))
      editor.set(`${place}/content`, { [mediaType]: { schema } });
    if (flag && flag !== 'stream') editor.merge(pointer, { 'x-stream-flag': flag });
    count++;
  }
  if (count > 0) migration.carried.push(`Methods that stream: ${count}`);
}

/** Stainless takes a field out of a reply that has no other, or where a method asks for it. */
export function readUnwrapping(
  migration: Migration,
  methods: StainlessMethod[],
  fields: Setting,
): void {
  const asked = methods.map(({ setting }) => setting?.at('unwrap_response'));
  const [first, ...others] = fields.items();
  const key = first?.text() ?? asked.find((own) => typeof own?.value === 'string')?.text();
  for (const other of others) other.leave('One key is unwrapped. Read this one from the result.');
  if (key === undefined) return;
  const { model, index } = migration.view();
  const now = new Map(model.operations.map((own) => [own.pointer, own]));
  const keysOf = ({ responses }: Operation): string[] =>
    responses.flatMap(({ success, content }) => {
      const type = success && content ? index.resolve(content.type) : undefined;
      return type?.kind === 'object' ? type.properties.map(({ name }) => name) : [];
    });
  const kept: [string, JsonObject][] = [];
  let count = 0;
  for (const [at, { pointer = '' }] of methods.entries()) {
    const [own, operation] = [asked[at], now.get(pointer)];
    const keys = operation ? keysOf(operation) : [];
    if (typeof own?.value === 'string' && own.value !== key)
      own.leave(`Only "${key}" is unwrapped. Read this one from the result.`);
    const wish: unknown =
      own?.take() ?? (first !== undefined && keys.every((name) => name === key));
    if (!keys.includes(key)) continue;
    if (wish === true || wish === key) count++;
    else kept.push([pointer, { 'x-unwrap': false }]);
  }
  if (count === 0) return;
  for (const [pointer, mark] of kept) {
    migration.editor.begin(pointer, `It gives the whole reply, not only "${key}".`);
    migration.editor.merge(pointer, mark);
  }
  for (const { pack, options } of migration.targets) {
    if (pack === 'typescript' || pack === 'python') options.unwrap = key;
    else
      first?.leave('Only TypeScript and Python unwrap. Elsewhere, read the field from the result.');
  }
  migration.carried.push(`Methods that give "${key}" and not its envelope: ${count}`);
}
