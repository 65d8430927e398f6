import { escapers as neutral } from '../../render/helpers.js';
import type { Findings } from './findings.js';
import { placeOf, type Scope } from './scope.js';
import { fieldNames, isSpecText, type Shape, truthy } from './shape.js';
import type { View } from './view.js';

/** Checks a value that goes into the output as it is. */
export function checkWritten(
  shape: Shape,
  node: hbs.AST.Node,
  scope: Scope,
  { language }: View,
  findings: Findings,
): void {
  const place = placeOf(scope, node);
  const { line, column } = node.loc.start;
  const rest = scope.source.text.split('\n')[line - 1]?.slice(column) ?? '';
  const tag = /^.*?\}\}+/.exec(rest)?.[0] ?? rest;
  const forms = truthy(shape);
  if (forms.length > 0 && forms.every(({ kind }) => kind === 'struct')) {
    const fields = fieldNames(forms).slice(0, 8).join(', ');
    const fix = `Write one of its fields${fields && ` (${fields})`}, or use the helper "json".`;
    const message = `${tag} would write "[object Object]".`;
    findings.add(place, { code: 'not-text', message, fix }, !scope.isDead);
    return;
  }
  findings.clear(place, 'not-text');
  if (!isSpecText(shape)) {
    findings.clear(place, 'unescaped-spec-text');
    return;
  }
  const packEscapers = Object.keys(language.escapers ?? {}).filter((name) => !(name in neutral));
  const names = [...packEscapers, 'json', 'oneLine', 'markdown', 'camelCase'].join(', ');
  const message = `${tag} writes the spec's text without an escaper.`;
  const fix = `Pass it through one that suits its place: ${names}.`;
  findings.add(place, { code: 'unescaped-spec-text', message, fix }, !scope.isDead);
}
