import { imported, type Operation } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { FieldDraft, MessageView } from './messages.js';
import { quote } from './syntax.js';

/** A `google.api.http` option. */
export interface HttpRule {
  /** The option's own name. */
  option: string;
  /** Its fields, each as `name: value`. */
  lines: string[];
}

const PLAIN_METHODS = /^(GET|PUT|POST|DELETE|PATCH)$/;
/** Each segment is a literal or one whole variable, and the last may have a `:verb`. */
const TEMPLATE = /^(\/([\w.~@%,;=$!()+-]+|\{[^{}]+\}))*\/?(:[\w.-]+)?$/;

export function httpRule(
  context: Context,
  { method, path, fixedQuery, body, pointer }: Operation,
  request: MessageView,
  drafts: FieldDraft[],
  responseField: string | undefined,
): HttpRule | undefined {
  const fieldFor = (key: string): string | undefined =>
    request.fields.find((field) => field.key === key)?.identifier;
  const hasOnlyScalars = drafts.every(
    ({ key, type }) => !key.startsWith('path ') || type.kind === 'scalar',
  );
  if (fixedQuery || !TEMPLATE.test(path) || !hasOnlyScalars) {
    context.widened(
      pointer,
      `google.api.http cannot express the path ${path}, so this method has no annotation.`,
    );
    return undefined;
  }
  const template = quote(
    path.replace(/\{([^{}]+)\}/g, (_, name) => `{${fieldFor(`path ${name}`)}}`),
  );
  const lines = [
    PLAIN_METHODS.test(method)
      ? `${method.toLowerCase()}: ${template}`
      : `custom: {kind: ${quote(method)}, path: ${template}}`,
  ];
  if (body) lines.push(`body: "${fieldFor('body')}"`);
  if (responseField) lines.push(`response_body: "${responseField}"`);
  const isShadowed = /\.google(\.|$)/.test(context.namespace);
  return {
    option: imported(`(${isShadowed ? '.' : ''}google.api.http)`, 'google/api/annotations.proto'),
    lines,
  };
}
