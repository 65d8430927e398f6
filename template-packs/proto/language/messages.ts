import type { Context } from './context.js';
import type { FieldType } from './field-types.js';
import { comment, defaultJsonName, fieldName, LooseScope, quote } from './syntax.js';

export interface FieldView {
  /**
   * What it stands for in the spec: a property's name, or a parameter's location and name.
   * @specText
   */
  key: string;
  identifier: string;
  /** `optional`, `repeated` or nothing. */
  label: string;
  expression: string;
  number: number;
  /** What goes between its square brackets. */
  settings: string[];
  /** The lines of its comment. */
  doc: string[];
}

export interface MessageView {
  kind: 'message';
  identifier: string;
  doc: string[];
  deprecated?: boolean;
  fields: FieldView[];
  /** The name of the `oneof` that holds all its fields, if it is a union. */
  oneof?: string;
  /** The numbers of fields that are gone. */
  reserved: number[];
}

interface Described {
  summary?: string;
  description?: string;
  deprecated?: boolean;
}

/** A field before it has a name and a number. */
export interface FieldDraft extends Described {
  /** What tells it from the message's other fields, now and in later runs. */
  key: string;
  /** The names that it would like, best first. */
  names: string[];
  jsonName?: string;
  type: FieldType;
  isOptional?: boolean;
  pointer: string;
}

export interface MessageDraft extends Described {
  /** What its numbers are kept under. */
  owner: string;
  identifier: string;
  fields: FieldDraft[];
  isUnion?: boolean;
}

export function docOf({ options }: Context, { summary, description }: Described): string[] {
  if (!options.docs || !(summary ?? description)) return [];
  return comment([!description?.startsWith(summary ?? '') && summary, description]);
}

export function messageView(context: Context, draft: MessageDraft): MessageView {
  const { owner, identifier, fields, isUnion, deprecated } = draft;
  // Moving into or out of a `oneof` changes how a field is read, as a change of type does.
  const keys = fields.map(({ key, type }) => `${key}: ${isUnion ? 'oneof ' : ''}${type.signature}`);
  const { numbers, reserved } = context.numbers.assign(owner, keys);
  const scope = new LooseScope();
  const jsonNames = new Set(fields.map(({ jsonName }) => jsonName));
  // By number, so that a field that comes later never takes an earlier one's name.
  const numbered = fields.map((field, at) => ({ field, number: numbers[at] ?? 0 }));
  const views = numbered
    .sort((a, b) => a.number - b.number)
    .map(({ field, number }): FieldView => {
      const { type, isOptional, jsonName } = field;
      const wanted = field.names.map(fieldName);
      // A field with no key of its own must not come by another's.
      const isClear = (name: string): boolean =>
        isUsable(jsonName) || !jsonNames.has(defaultJsonName(name));
      const name = scope.claim(
        ...(wanted.some(isClear) ? wanted.filter(isClear) : [`${wanted[0]}_field`]),
      );
      const label =
        type.kind === 'repeated'
          ? 'repeated'
          : type.kind === 'scalar' && isOptional
            ? 'optional'
            : '';
      const settings = settingsOf(context, field, name);
      return {
        key: field.key,
        identifier: name,
        label,
        expression: type.expression,
        number,
        settings,
        doc: docOf(context, field),
      };
    });
  const oneof = isUnion ? scope.claim('value', 'variant') : undefined;
  return {
    kind: 'message',
    identifier,
    doc: docOf(context, draft),
    deprecated,
    fields: views,
    oneof,
    reserved,
  };
}

/** protoc refuses a JSON key with a NUL, and one in brackets, which marks an extension. */
function isUsable(jsonName: string | undefined): jsonName is string {
  return !!jsonName && !jsonName.includes('\0') && !/^\[.*\]$/s.test(jsonName);
}

function settingsOf(
  context: Context,
  { jsonName, deprecated, pointer }: FieldDraft,
  name: string,
): string[] {
  const settings: string[] = [];
  if (isUsable(jsonName)) {
    if (jsonName !== defaultJsonName(name)) settings.push(`json_name = ${quote(jsonName)}`);
  } else if (jsonName !== undefined) {
    context.widened(pointer, `proto3 does not allow ${JSON.stringify(jsonName)} as a JSON key.`);
  }
  if (deprecated) settings.push('deprecated = true');
  return settings;
}
