import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suggest } from '../../nearest.js';
import { copies, FILES_YAML, type Layer } from '../../pack/layers.js';
import { lineage } from '../../pack/load.js';
import type { FileRule } from '../../pack/manifest.js';
import { isTemplate } from '../../pack/sources.js';
import { decodeText } from '../../parse/decode.js';
import { findPlaces } from '../../parse/outline.js';
import { parseText } from '../../parse/parse.js';
import { OUTPUT_FIELD } from '../../render/file-rules.js';
import type { Findings, Place } from './findings.js';
import {
  comparedTo,
  fieldOf,
  isSpecText,
  itemsOf,
  narrow,
  type Shape,
  truthy,
  UNKNOWN,
  valuesOf,
} from './shape.js';
import type { View } from './view.js';
import type { Walker } from './walker.js';

interface Check {
  layer: Layer;
  view: View;
  walker: Walker;
  findings: Findings;
}

/** Checks a file rule's fields, and then its template with the context that the rule gives it. */
export async function checkRule(rule: FileRule, check: Check): Promise<void> {
  const { layer, view, walker, findings } = check;
  const at = await placesOf(rule, layer);
  if (!at) return;
  let context = view.root;
  if (rule.each !== undefined) {
    const list = walker.expressions.follow(view.root, rule.each.split('.'), at('each'), true);
    if (!list.some(({ kind }) => kind === 'list' || kind === 'unknown')) {
      findings.add(at('each'), { code: 'invalid-rule', message: `"${rule.each}" is not a list.` });
    }
    const { item } = itemsOf(list.filter(({ kind }) => kind !== 'struct'));
    context = item.length > 0 ? item : UNKNOWN;
  }
  const read = (field: string, place: Place): Shape => {
    const keys = field.split('.');
    const has = (shape: Shape): boolean => fieldOf(shape, keys[0] ?? '') !== undefined;
    const start = has(context) ? context : has(view.root) ? view.root : [...context, ...view.root];
    return walker.expressions.follow(start, keys, place, true);
  };
  for (const [index, condition] of [rule.when ?? []].flat().entries()) {
    const place = typeof rule.when === 'string' ? at('when') : at('when', String(index));
    const [field = '', expected] = condition.replace(/^!/, '').split('=');
    const values = valuesOf(read(field, place))?.map(String);
    if (expected !== undefined && values && !values.includes(expected)) {
      const message = `"${field}" is never "${expected}".`;
      findings.add(place, { code: 'impossible-value', message, fix: suggest(expected, values) });
    }
    const holds = !condition.startsWith('!');
    const keep = (shape: Shape): Shape =>
      expected !== undefined ? comparedTo(shape, expected, holds) : holds ? truthy(shape) : shape;
    const narrowed = narrow(context, field.split('.'), keep);
    if (narrowed.length > 0) context = narrowed;
  }
  for (const [tag, field = ''] of rule.output.matchAll(OUTPUT_FIELD)) {
    if (!isSpecText(read(field, at('output')))) continue;
    findings.add(at('output'), {
      code: 'unescaped-spec-text',
      message: `${tag} puts the spec's text in a path.`,
      fix: 'Use a name that the view-model or the pack has made safe, such as uniqueName.',
    });
  }
  const names = [...layer.sources.keys()];
  const [source] = layer.sources.get(rule.template ?? '') ?? [];
  if (source) walker.start(source, context);
  else if (!names.some((name) => copies(rule, name))) {
    const wanted = rule.template ?? `runtime/${rule.runtime}`;
    const fix = suggest(
      wanted,
      names.filter((name) => isTemplate(name) === isTemplate(wanted)),
    );
    const place = at(rule.template === undefined ? 'runtime' : 'template');
    findings.add(place, { code: 'unknown-template', message: `There is no ${wanted}.`, fix });
  }
}

/** Where each key of a rule is written. A rule that sdkpress derived has no place. */
async function placesOf(
  rule: FileRule,
  { pack, folder = '', addedFiles }: Layer,
): Promise<((...keys: string[]) => Place) | undefined> {
  const lists = lineage(pack).map((ancestor) => ({
    path: join(ancestor.folder, 'pack.yaml'),
    files: ancestor.manifest.files ?? [],
  }));
  const home = [{ path: join(folder, FILES_YAML), files: addedFiles }, ...lists].find(({ files }) =>
    files.includes(rule),
  );
  if (!home) return undefined;
  const { path, files } = home;
  const parsed = await parseText(decodeText(readFileSync(path)), path);
  return (...keys) => {
    const [place] = findPlaces(parsed, [['0', 'files', String(files.indexOf(rule)), ...keys]]);
    return { path, line: place?.line, column: place?.column };
  };
}
