import { append, reachable } from '../../collections.js';
import type { Draft, Drafts } from '../drafts.js';
import { below } from '../places.js';
import type { NamedType, Property, RefUse, TypeUse } from '../type-model.js';
import { copyUse, refsIn, refsOfType, usesOf, walkUse } from '../uses.js';

/** The uses of types outside other types, by the way that their values travel. */
export interface Traffic {
  sent: TypeUse[];
  received: TypeUse[];
  /** Those of `sent` that are multipart bodies, the only place where a field can be a file. */
  multipart: TypeUse[];
}

type Form = 'request' | 'response';

/**
 * Gives a type a second form (`UserInput`) when it is both sent and received and the two differ:
 * by `readOnly` or `writeOnly` properties, by files, or by holding a type that differs.
 * Returns the drafts that are in use, in the order of reading.
 */
export function splitForms(drafts: Drafts, traffic: Traffic, hasFiles: boolean): Draft[] {
  const { all } = drafts;
  const targets = (uses: TypeUse[]): Draft[] => refsIn(uses).map((ref) => drafts.get(ref.id));
  const oneWay = all.filter((draft) => draft.isOneWay);
  const next = (form: Form) => (draft: Draft) =>
    draft.isOneWay ? targets(usesIn(draft.type, form)) : draft.referenced;
  const sent = reachable(targets(traffic.sent), next('request'));
  // A declared type that nothing used had the form of a reply, and keeps it once it is sent.
  const kept = all.filter(({ component, locked }) => component && locked && locked.sent !== 'only');
  const received = reachable(
    [...targets(traffic.received), ...kept.filter((draft) => sent.has(draft))],
    next('response'),
  );
  const uploaded = reachable(targets(traffic.multipart), next('request'));
  addUnused(all, sent, received, next);

  const withFiles = [...uploaded].filter(hasFile);
  const starts = [...oneWay, ...withFiles];
  const holders = new Map<Draft, Draft[]>();
  for (const draft of starts.length > 0 ? sent : []) {
    for (const target of draft.referenced) append(holders, target, draft);
  }
  const holdersOf = (draft: Draft): Draft[] => holders.get(draft) ?? [];
  const whole = starts.length > 0 ? keptWhole(sent, received) : new Set<Draft>();
  // One type cannot hold a file and its text, whatever the lock says.
  const filed = reachable(withFiles, holdersOf);
  const isFree = (draft: Draft): boolean => !whole.has(draft) || filed.has(draft);
  const differing = reachable(starts.filter(isFree), (draft) => holdersOf(draft).filter(isFree));

  const inputs = new Map<string, Draft>();
  for (const draft of differing) {
    if (!sent.has(draft) || !received.has(draft)) continue;
    const input = mirror(drafts, draft);
    inputs.set(draft.id, input);
    sent.delete(draft);
    sent.add(input);
    if (uploaded.delete(draft)) uploaded.add(input);
  }
  const used = all.filter((draft) => sent.has(draft) || received.has(draft));
  const sendInputs = (refs: RefUse[]): void => {
    for (const ref of refs) ref.id = inputs.get(ref.id)?.id ?? ref.id;
  };
  if (inputs.size > 0) sendInputs(refsIn(traffic.sent));
  for (const draft of used) {
    const form = received.has(draft) ? 'response' : 'request';
    draft.travels = form === 'request' ? 'sent' : sent.has(draft) ? 'both' : 'received';
    if (draft.isOneWay && draft.travels === 'both') makeOneWayOptional(draft);
    else if ((draft.mirrors ?? draft).isOneWay) omitOtherForm(draft, form);
    const isRedirected = form === 'request' && draft.referenced.some(({ type }) => type.input);
    if (isRedirected || draft.mirrors || draft.isOneWay) {
      if (form === 'request') sendInputs(refsOfType(draft.type));
      drafts.link(draft);
    }
    if (hasFiles && !uploaded.has(draft)) filesToText(usesOf(draft.type));
  }
  return used;
}

/** The types that callers already both send and receive under one name, and the new ones in them. */
function keptWhole(sent: Set<Draft>, received: Set<Draft>): Set<Draft> {
  const locked = [...sent].filter((draft) => draft.locked?.sent === 'too' && received.has(draft));
  return reachable(locked, ({ referenced }) => referenced.filter((draft) => !draft.locked));
}

function makeOneWayOptional({ type }: Draft): void {
  if (type.kind !== 'object') return;
  type.properties = type.properties.map((property) =>
    property.readOnly || property.writeOnly ? { ...property, required: false } : property,
  );
}

/** A declared type that no operation uses is kept, with both forms if it would lose a property. */
function addUnused(
  all: Draft[],
  sent: Set<Draft>,
  received: Set<Draft>,
  next: (form: Form) => (draft: Draft) => Draft[],
): void {
  const isNew = (draft: Draft): boolean => !sent.has(draft) && !received.has(draft);
  const kept = reachable(
    all.filter((draft) => draft.component && isNew(draft)),
    (draft) => next('response')(draft).filter(isNew),
  );
  const lossy = [...kept].filter(
    ({ type }) => type.kind === 'object' && type.properties.some((property) => property.writeOnly),
  );
  const writable = reachable(lossy, (draft) => next('request')(draft).filter(isNew));
  for (const draft of kept) received.add(draft);
  for (const draft of writable) sent.add(draft);
}

function usesIn(type: NamedType, form: Form): TypeUse[] {
  if (type.kind !== 'object') return usesOf(type);
  return usesOf({
    ...type,
    properties: type.properties.filter((property) => travels(property, form)),
  });
}

function travels(property: Property, form: Form): boolean {
  return !(form === 'request' ? property.readOnly : property.writeOnly);
}

function omitOtherForm(draft: Draft, form: Form): void {
  const { type } = draft;
  if (type.kind !== 'object') return;
  const omitted = type.properties.filter((property) => !travels(property, form));
  if (omitted.length === 0) return;
  type.omitted = omitted.map((property) => property.name);
  type.properties = type.properties.filter((property) => travels(property, form));
}

function hasFile({ type }: Draft): boolean {
  let found = false;
  for (const use of usesOf(type)) walkUse(use, ({ kind }) => (found ||= kind === 'binary'));
  return found;
}

/** JSON has no bytes, so outside a multipart body `format: binary` can only be a string. */
export function filesToText(uses: TypeUse[]): void {
  const convert = (use: TypeUse): void => {
    if (use.kind === 'binary') Object.assign(use, { kind: 'string', format: 'binary' });
  };
  for (const use of uses) walkUse(use, convert);
}

function mirror(drafts: Drafts, draft: Draft): Draft {
  const input = drafts.reserve(
    `${draft.id} input`,
    below(draft.place, 'Input'),
    draft.type.pointer,
  );
  const type = { ...draft.type, id: input.id, inputOf: draft.id };
  const copy = <T extends { type: TypeUse }>(node: T): T => ({ ...node, type: copyUse(node.type) });
  if (type.kind === 'alias') type.type = copyUse(type.type);
  if (type.kind === 'object') {
    type.properties = type.properties.map(copy);
    type.additionalProperties &&= copyUse(type.additionalProperties);
  }
  if (type.kind === 'union') type.variants = type.variants.map(copy);
  input.type = type;
  input.mirrors = draft;
  draft.form = input;
  input.findings = draft.findings;
  draft.type.input = input.id;
  return input;
}
