import { reachable } from '../collections.js';
import { escapePointerToken, isObject } from '../json.js';
import { endpointsOf } from '../model/http/endpoints.js';
import { extensionTag, readDiscriminator } from '../model/schema/discriminator.js';
import type { SpecElement } from '../model/spec-element.js';
import { looseName, pascalCase } from '../names/casing.js';
import type { Editor } from './editor.js';
import { familyOf, isCovered, isWithin, linksIn, refTo, schemasFrom } from './references.js';
import { SpecView } from './spec-view.js';
import type { Fault } from './tally.js';

/** On a form for replies: the reference to the schema that it is a copy of. */
const FORM_OF = 'x-reply-form-of';

/**
 * Gives replies their own copy of each schema that has to change and that requests use too, and of
 * those on the way to it. Returns whether there was any.
 */
export function separateReplies(faults: Fault[], view: SpecView, editor: Editor): boolean {
  const sent = schemasFrom(view, requestSchemas(view));
  const shared = faults.filter(({ element }) => isCovered(sent, element.pointer));
  if (shared.length === 0) return false;
  const reasons = new Map<string, Fault>();
  for (const fault of shared) {
    const isCopied = (pointer: string): boolean =>
      isCovered(sent, pointer) && !/\/(one|any)Of\/\d+$/.test(pointer);
    const onTheWay = [...fault.targets].filter(isCopied);
    if (!onTheWay.some((pointer) => isWithin(fault.element.pointer, pointer)))
      return separateRequests(fault, sent, view, editor);
    const withFamilies = reachable(onTheWay, (pointer) =>
      familyOf(view, view.at(pointer)).map((child) => child.pointer),
    );
    for (const pointer of withFamilies) if (!reasons.has(pointer)) reasons.set(pointer, fault);
  }

  const forms = new Map<string, string>();
  for (const form of view.declared.entries()) {
    const original = view.refs.find(form.text(FORM_OF) ?? '');
    if (original && reasons.has(original.pointer)) forms.set(original.pointer, form.pointer);
  }
  const describe = (pointer: string): void => {
    const { witnesses, met } = reasons.get(pointer) as Fault;
    const evidence = witnesses.among(met.witnesses);
    editor.begin(
      pointer,
      `A form for replies, since requests use it too: it differs in ${evidence}`,
    );
  };
  for (const pointer of reasons.keys()) {
    if (forms.has(pointer)) continue;
    describe(pointer);
    const form = declareCopy(view.at(pointer), 'Reply', view, editor);
    editor.set(form, { [FORM_OF]: refTo(pointer), ...tagFor(view.at(pointer), view) });
    forms.set(pointer, form);
  }
  const now = new SpecView(editor.document);
  const received = schemasFrom(now, [
    ...responseSchemas(now),
    ...[...forms.values()].map((pointer) => now.at(pointer)),
  ]);
  const links = linksIn(now, now.root, 'document').filter(
    ({ holder }) => isCovered(received, holder) && !isCovered(sent, holder),
  );
  for (const [pointer, form] of forms) {
    describe(pointer);
    for (const { holder, key } of links.filter(({ target }) => target === pointer)) {
      keepImplicitTag(now.at(holder), pointer, form, now, editor);
      editor.set(holder, { [key]: refTo(form) });
    }
  }
  return true;
}

/** Where a request refers into the middle of a reply's schema, it is the request that gets a copy. */
function separateRequests(fault: Fault, sent: Set<string>, view: SpecView, editor: Editor): true {
  const pointer = [...sent].find((own) => isWithin(fault.element.pointer, own)) ?? '';
  const links = linksIn(view, view.root, 'document').filter(
    ({ holder, target }) => isWithin(target, pointer) && isCovered(sent, holder),
  );
  const evidence = fault.witnesses.among(fault.met.witnesses);
  editor.begin(pointer, `A form for requests, which stay as they are: it differs in ${evidence}`);
  const copy = declareCopy(view.at(pointer), 'Request', view, editor);
  for (const { holder, key, target } of links) {
    const moved = (own: string): string => copy + own.slice(pointer.length);
    editor.set(isWithin(holder, pointer) ? moved(holder) : holder, { [key]: refTo(moved(target)) });
  }
  return true;
}

function declareCopy(schema: SpecElement, suffix: string, view: SpecView, editor: Editor): string {
  const { pointer } = view.declared;
  const taken = new Set(Object.keys(editor.at(pointer) ?? {}).map(looseName));
  const stem = (schema.parent?.pointer === pointer ? schema.key : pascalCase(schema.key)) + suffix;
  let name = stem;
  for (let number = 2; taken.has(looseName(name)); number++) name = stem + number;
  const copy = `${pointer}/${escapePointerToken(name)}`;
  editor.copy(schema.pointer, copy);
  return copy;
}

/** A child's tag is its name unless something says otherwise, and its copy has another name. */
function tagFor(schema: SpecElement, view: SpecView): Record<string, string> {
  const rules = view
    .schema(schema)
    .parts.filter(({ choices }) => choices.length === 0)
    .flatMap(({ element }) => readDiscriminator(view.refs, element.at('discriminator')) ?? []);
  const isNamed = rules.length > 0 && !rules.some(({ tags }) => tags.has(schema.pointer));
  return isNamed && !extensionTag(schema.fields) ? { 'x-discriminator-value': schema.key } : {};
}

/** The same for an option of a `oneOf`, where the mapping can say so. */
function keepImplicitTag(
  option: SpecElement,
  pointer: string,
  form: string,
  view: SpecView,
  editor: Editor,
): void {
  const discriminator = option.parent?.parent?.at('discriminator');
  if (!/^(one|any)Of$/.test(option.parent?.key ?? '') || !isObject(discriminator?.value)) return;
  const tags = readDiscriminator(view.refs, discriminator)?.tags;
  if (tags?.has(pointer) || tags?.has(form)) return;
  editor.merge(`${discriminator.pointer}/mapping`, { [view.at(pointer).key]: refTo(form) });
}

function operationsOf(view: SpecView): ReturnType<typeof endpointsOf> {
  const { refs, root } = view;
  return ['paths', 'x-ms-paths'].flatMap((key) => endpointsOf(refs, refs.follow(root.at(key))));
}

/** The schemas of a parameter, a request body or a response. */
function schemasOf(view: SpecView, owner: SpecElement): SpecElement[] {
  const target = view.refs.follow(owner);
  const contents = target.at('content').entries();
  return [target, ...contents.map((content) => view.refs.follow(content))].flatMap((holder) => [
    holder.at('schema'),
    holder.at('itemSchema'),
  ]);
}

function requestSchemas(view: SpecView): SpecElement[] {
  return operationsOf(view)
    .flatMap(({ element, pathItems }) => [
      element.at('requestBody'),
      ...[element, ...pathItems].flatMap((owner) => owner.at('parameters').items()),
    ])
    .flatMap((owner) => schemasOf(view, owner));
}

/** Of these operations' responses, or of all. */
export function responseSchemas(view: SpecView, operations?: SpecElement[]): SpecElement[] {
  return (operations ?? operationsOf(view).map(({ element }) => element))
    .flatMap((operation) => view.refs.follow(operation.at('responses')).entries())
    .flatMap((response) => schemasOf(view, response));
}
