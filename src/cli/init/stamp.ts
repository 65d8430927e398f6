import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { dump } from 'js-yaml';
import { packageRoot } from '../../pack/find.js';

/** A value on one line, quoted only where YAML needs it. */
function yaml(value: unknown): string {
  const text = dump(value, { flowLevel: 0, lineWidth: -1 }).trimEnd();
  return text.includes('\n') ? JSON.stringify(value) : text;
}

/** An item of a block list, whose dash is `indent` columns in. */
function yamlItem(value: unknown, indent: number): string {
  const text = dump([value], { lineWidth: -1 }).trimEnd();
  return text.replaceAll('\n', `\n${' '.repeat(indent)}`);
}

/** Fills in one of templates/init. */
export function stamp(name: string, context: object): string {
  const text = readFileSync(join(packageRoot, 'templates/init', `${name}.hbs`), 'utf8');
  return Handlebars.compile(text, { noEscape: true })(context, { helpers: { yaml, yamlItem } });
}
