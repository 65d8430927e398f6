import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { load } from 'js-yaml';
import { mend } from '../../src/run/mend.js';
import { bundleSpec } from '../../src/spec/load.js';
import { applyOverlays } from '../../src/spec/overlay.js';
import { readInput } from '../../src/spec/read/input.js';
import { tempFolder, writeFiles } from '../support/paths.js';

/** A HAR entry. `request` is as `GET /pets`, which goes to loopback unless it has a host. */
export function entry(request: string, body, { status = 200, type = 'application/json' } = {}) {
  const [method, target] = request.split(' ');
  const text = type.includes('json') && body !== undefined ? JSON.stringify(body) : body;
  return {
    request: { method, url: new URL(target, 'http://127.0.0.1:8000').href },
    response: { status, headers: [], content: { mimeType: type, size: text?.length ?? 0, text } },
  };
}

export const har = (entries: object[]) => JSON.stringify({ log: { version: '1.2', entries } });

/** A spec in its own version, with an overlay applied if there is one. */
export async function withOverlay(cwd: string, input = 'spec.json', overlay = 'fixes.yaml') {
  const spec = await bundleSpec(await readInput(input, cwd), { baseDir: cwd });
  const path = join(cwd, overlay);
  const { document, diagnostics } = await applyOverlays(spec, existsSync(path) ? [path] : []);
  if (diagnostics.length > spec.diagnostics.length) throw new Error(JSON.stringify(diagnostics));
  return Object(document);
}

/** A folder with a spec, in which each call of `run` mends it from other entries. */
export function project(spec: object, files = {}) {
  const cwd = tempFolder({ 'spec.json': JSON.stringify(spec), ...files });
  const run = async (entries: object[], options = {}) => {
    writeFiles(cwd, { 'calls.har': har(entries) });
    const given = { input: 'spec.json', har: ['calls.har'], output: 'fixes.yaml', ...options };
    const result = await mend({ cwd, ...given });
    const path = join(cwd, given.output);
    const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
    const document = await withOverlay(cwd, given.input, given.output);
    return { ...result, text, actions: text ? Object(load(text)).actions : [], document };
  };
  return { cwd, run };
}

const BOUNDS =
  /^(format|pattern|multipleOf|uniqueItems|(min|max)(imum|Length|Items|Properties)|exclusive\w+|discriminator|example|examples|default|\$recursive\w+|\$id)$/;
const MAPS = new Set(['properties', 'schemas', 'definitions', 'responses', 'headers']);

/** Plain JSON Schema, with formats and bounds off, and `oneOf` as `anyOf`. */
function relaxed(node, isMap = false) {
  if (Array.isArray(node)) return node.map((item) => relaxed(item));
  if (typeof node !== 'object' || node === null) return node;
  const own = Object.fromEntries(
    Object.entries(node)
      .filter(([key]) => isMap || !BOUNDS.test(key))
      .map(([key, value]) => [
        key,
        !isMap && /^(enum|const)$/.test(key) ? value : relaxed(value, !isMap && MAPS.has(key)),
      ]),
  );
  if (isMap) return own;
  const { oneOf, nullable, 'x-nullable': flag, ...rest } = own;
  if (oneOf && rest.anyOf) rest.allOf = [...(rest.allOf ?? []), { anyOf: oneOf }];
  else if (oneOf) rest.anyOf = oneOf;
  if (!(nullable ?? flag)) return rest;
  // The flag adds null to a type, and not to an enum.
  const { enum: listed, ...typed } = rest;
  return { anyOf: [typed, { type: 'null' }], ...(listed && { enum: listed }) };
}

/** Gives what Ajv says against a value, for the schema at a path of the document. */
export function judgeOf(document: object) {
  const ajv = new Ajv2020({ strict: false, validateSchema: false, code: { optimize: false } });
  ajv.addSchema(relaxed(document), 'spec');
  return (path: string[], value: unknown) => {
    const tokens = path.map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1'));
    const validate = ajv.getSchema(`spec#/${tokens.map(encodeURIComponent).join('/')}`);
    return validate(value) ? '' : ajv.errorsText(validate.errors);
  };
}
