import { isObject, type JsonObject, type JsonValue } from '../json.js';
import { isExtension, type SpecElement } from '../model/spec-element.js';
import { copyTree, objectOrEmpty } from '../parse/tree.js';
import { walk } from '../spec/grammar.js';
import type { Fixing } from './fixes.js';
import { infer, inferEach } from './infer.js';
import { isCovered, isWithin, linksIn, refTo } from './references.js';
import { resembles } from './resemblance.js';
import { kindOf, type ValueKind } from './schema.js';
import { SpecView } from './spec-view.js';
import type { Fault } from './tally.js';

/** What is said of a place, whatever its type. */
const ANNOTATIONS = new Set(
  'title description deprecated readOnly writeOnly externalDocs default example examples xml $defs definitions'.split(
    ' ',
  ),
);
const COMPOSING = ['$ref', 'allOf', 'oneOf', 'anyOf', 'const'];
const NOUNS = { object: 'an object', array: 'a list', string: 'text', boolean: 'a boolean' };

export function allowNull({ element }: Fault, fixing: Fixing, evidence: string): void {
  const { editor, dialect } = fixing;
  const { pointer } = element;
  editor.begin(pointer, `Null in ${evidence}`);
  const schema = objectOrEmpty(editor.at(pointer));
  const { type, enum: listed } = schema;
  const composing = COMPOSING.filter((keyword) => schema[keyword] !== undefined);
  const member = Array.isArray(listed) && !listed.includes(null) && { enum: [null] };
  const choice = soleChoice(schema);
  if (element.value === false) editor.merge(pointer, {});
  else if (dialect.nullFlag) {
    const isWrapped = composing.includes('$ref') || composing.includes('const');
    if (isWrapped) rewrite(pointer, (old) => ({ allOf: [old] }), fixing, 'allOf/0');
    editor.merge(pointer, { [dialect.nullFlag]: true, ...(!isWrapped && member) });
  } else if (choice) editor.merge(`${pointer}/${choice}`, [{ type: 'null' }]);
  else if (composing.length > 0 || (type === undefined && !member))
    rewrite(pointer, (old) => ({ anyOf: [old, { type: 'null' }] }), fixing, 'anyOf/0');
  else {
    const isTyped = type === undefined || [type].flat().includes('null');
    const more = Array.isArray(type) ? ['null'] : [type ?? null, 'null'];
    editor.merge(pointer, { ...(!isTyped && { type: more }), ...member });
  }
}

/** Lets a schema take values of other kinds, or replaces it where no reply has ever had its own. */
export function allowKinds(fault: Fault, fixing: Fixing, evidence: string): void {
  const { element, values, met } = fault;
  const { editor, dialect, view, confirmed } = fixing;
  const { pointer } = element;
  const schema = view.schema(element);
  const seen = new Set([...met.kinds].filter((kind) => kind !== 'null').map(classOf));
  const kinds = ['object', 'array', 'string', 'number', 'boolean'] as const;
  const isOther = kinds.every((kind) => !schema.accepts(kind) || !seen.has(classOf(kind)));
  const isReplaced = seen.size === 1 && isOther && !fault.isGuess && !isCovered(confirmed, pointer);
  const nouns = new Set(values.map((value) => Object(NOUNS)[kindOf(value)] ?? 'a number'));
  const verb = isReplaced ? 'Is' : 'May be';
  editor.begin(pointer, `${verb} ${[...nouns].join(' or ')}, as in ${evidence}`);

  const lists = values.filter(Array.isArray);
  const listed = view.refs.follow(element).at('items');
  const isListOfThem = lists.flat().length > 0 && resembles(lists.flat(), schema, view);
  const isItem = isObject(listed.value) && resembles(values, view.schema(listed), view);
  const owner = isListOfThem ? undefined : ownerOfItems(fault, view);
  const optionsBeside = (old: JsonObject): JsonObject[] => {
    if (isItem) return [withoutExamples(objectOrEmpty(editor.at(listed.pointer)))];
    if (owner) return [{ type: 'array', items: { $ref: refTo(owner.pointer) } }];
    if (!isListOfThem) return inferEach(values, dialect);
    const others = values.filter((value) => !Array.isArray(value));
    return [{ type: 'array', items: old }, ...inferEach(others, dialect)];
  };
  const choice = soleChoice(objectOrEmpty(editor.at(pointer)));
  if (element.value === false) editor.merge(pointer, infer(values, dialect));
  else if (isReplaced) {
    const replace = (old: JsonObject): JsonObject => {
      const options = optionsBeside(old);
      const own = options.length > 1 ? { anyOf: options } : (options[0] ?? {});
      return schema.accepts('null') && !schema.isEmpty ? dialect.orNull(own) : own;
    };
    rewrite(pointer, replace, fixing, isListOfThem ? 'items' : undefined, ['default', 'example']);
  } else if (choice && !isListOfThem) editor.merge(`${pointer}/${choice}`, optionsBeside({}));
  else rewrite(pointer, (old) => ({ anyOf: [old, ...optionsBeside(old)] }), fixing, 'anyOf/0');
}

/** The declared schema around a place, if the place holds lists of it, as a folder holds files. */
function ownerOfItems({ element, values }: Fault, view: SpecView): SpecElement | undefined {
  const owner = element.parent?.parent;
  const items = values.every(Array.isArray) ? values.flat() : [];
  if (owner?.parent?.pointer !== view.declared.pointer || items.length === 0) return undefined;
  const isLike = (item: JsonValue): boolean => {
    const keys = isObject(item) ? Object.keys(item) : [];
    return keys.length > 2 && keys.every((key) => owner.at('properties').has(key));
  };
  return items.every(isLike) ? owner : undefined;
}

/** The keyword of a schema that is nothing but a choice. */
function soleChoice(schema: JsonObject): string | undefined {
  const [keyword, ...others] = Object.keys(schema).filter(
    (key) => !isAnnotation(key) && !/^(discriminator|(x-)?nullable)$/.test(key),
  );
  return others.length === 0 && (keyword === 'oneOf' || keyword === 'anyOf') ? keyword : undefined;
}

/** Gives a place another type, and leaves its prose. `movedTo` is where the old type ends up. */
function rewrite(
  pointer: string,
  change: (old: JsonObject) => JsonObject,
  { editor }: Fixing,
  movedTo?: string,
  dropped: string[] = [],
): void {
  const entries = Object.entries(objectOrEmpty(editor.at(pointer)));
  const old = Object.fromEntries(entries.filter(([key]) => !isAnnotation(key)));
  const inner = Object.keys(old).map((key) => `${pointer}/${key}`);
  const hasParts = Object.values(old).some((value) => typeof value === 'object');
  const view = hasParts ? new SpecView(editor.document) : undefined;
  const links = (view ? linksIn(view, view.root, 'document') : []).filter(({ target }) =>
    inner.some((own) => isWithin(target, own)),
  );
  // What others refer to must not be lost.
  const home = movedTo ?? (links.length > 0 ? 'x-replaced' : undefined);
  const kept = home === 'x-replaced' && { [home]: withoutExamples(old) };
  const removed = [...Object.keys(old), ...dropped].map((key) => [key, undefined]);
  editor.set(pointer, { ...Object.fromEntries(removed), ...change(withoutExamples(old)), ...kept });
  const moved = (own: string): string =>
    inner.some((part) => isWithin(own, part))
      ? `${pointer}/${home}${own.slice(pointer.length)}`
      : own;
  for (const { holder, key, target } of links)
    editor.set(moved(holder), { [key]: refTo(moved(target)) });
}

function isAnnotation(key: string): boolean {
  return ANNOTATIONS.has(key) || (isExtension(key) && !/^x-(nullable|enum|ms-enum)/.test(key));
}

/** An example may be somebody's recorded reply, which an overlay never holds. */
function withoutExamples(schema: JsonObject): JsonObject {
  const copy = objectOrEmpty(copyTree(schema));
  walk({ value: copy, kind: 'schema', path: [] }, (node, kind) => {
    if (kind !== 'schema') return;
    delete node.example;
    delete node.examples;
  });
  return copy;
}

function classOf(kind: ValueKind): JsonValue {
  return kind === 'object' || kind === 'array' ? kind : 'scalar';
}
