import { readFileSync } from 'node:fs';
import { JSONPathEnvironment, JSONPathError } from 'json-p3';
import { type Diagnostic, type Finding, SdkpressError } from '../diagnostics.js';
import { displayPath } from '../display-path.js';
import { getOwn, isObject, type JsonObject, type JsonValue, setOwn } from '../json.js';
import { suggest } from '../nearest.js';
import { limits } from '../parse/limits.js';
import { toPointer } from '../parse/outline.js';
import { type DataFile, readDataBytes } from '../parse/read-data.js';
import type { Spec } from './spec.js';

const ACTION_KEYS = ['target', 'description', 'update', 'copy', 'remove'];

// By default, `..` gives up 50 levels down. An earlier action may have added to a spec's depth.
const jsonPath = new JSONPathEnvironment({ maxRecursionDepth: 4 * limits.depth });

interface Match {
  value: JsonValue;
  holder: JsonValue | undefined;
  key: string | number;
  path: string[];
}

/** A spec with these OpenAPI Overlay documents applied in order. The given one is not changed. */
export async function applyOverlays(spec: Spec, paths: string[]): Promise<Spec> {
  // Through text, so that places which share a YAML anchor can change apart.
  const document = copyOf(spec.document);
  const warnings: Diagnostic[] = [];
  for (const path of paths) {
    const overlay = await readOverlay(path);
    warnings.push(...overlay.warnings);
    const findings = actionsOf(overlay).flatMap((action, at) => {
      const pointer = `#/actions/${at}`;
      try {
        if (applyAction(document, action)) return [];
      } catch (error) {
        if (!(error instanceof SdkpressError)) throw error;
        throw new SdkpressError(
          overlay.locate(error.diagnostics.map((diagnostic) => ({ ...diagnostic, pointer }))),
        );
      }
      const message = `The overlay's target ${Object(action).target} matches nothing.`;
      const fix =
        "Quote a key that is not a plain name, as in $.paths['/pets'].get, or remove the action.";
      return { code: 'unmatched-overlay', message, fix, pointer };
    });
    for (const finding of overlay.locate(findings))
      warnings.push({ ...finding, severity: 'warning' });
  }
  return {
    ...spec,
    document,
    files: [...spec.files, ...paths],
    lacksVendorKeys: false,
    diagnostics: [...spec.diagnostics, ...warnings],
  };
}

export async function readOverlay(path: string): Promise<DataFile & { warnings: Diagnostic[] }> {
  const file = displayPath(path, process.cwd());
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const message = `The overlay ${file} cannot be read (${(error as NodeJS.ErrnoException).code}).`;
    throw new SdkpressError({ code: 'unreadable-file', message, fix: 'Check the path.', file });
  }
  return readDataBytes(bytes, file);
}

function actionsOf({ value, locate }: DataFile): JsonValue[] {
  if (isObject(value) && Array.isArray(value.actions) && /^1(\.|$)/.test(String(value.overlay))) {
    return value.actions;
  }
  const finding = problem(
    'This is not an OpenAPI Overlay document.',
    'It needs "overlay: 1.0.0" and a list of "actions".',
  );
  throw new SdkpressError(locate([{ ...finding, pointer: '#' }]));
}

function problem(message: string, fix: string): Finding {
  return { code: 'invalid-overlay', message, fix };
}

/** Returns whether the action matched anything. */
export function applyAction(document: JsonObject, action: JsonValue): boolean {
  if (!isObject(action) || typeof action.target !== 'string') {
    throw new SdkpressError(problem('This action has no "target".', 'Give it a JSONPath.'));
  }
  const stray = Object.keys(action).find(
    (key) => !ACTION_KEYS.includes(key) && !key.startsWith('x-'),
  );
  if (stray !== undefined)
    throw new SdkpressError(
      problem(`An action has no key "${stray}".`, suggest(stray, ACTION_KEYS)),
    );
  const matches = select(document, action.target);
  if (action.remove === true) remove(matches);
  else {
    const change = typeof action.copy === 'string' ? copied(document, action.copy) : action.update;
    if (change !== undefined) for (const match of matches) update(match, change);
  }
  return matches.length > 0;
}

/** The pointers of what a JSONPath matches. */
export function pointersOf(document: JsonObject, query: string): string[] {
  return select(document, query).map(({ path }) => toPointer(path));
}

function select(document: JsonObject, query: string): Match[] {
  try {
    const matches = jsonPath.query(query, document).nodes.map(({ value, location: keys }) => {
      const holder = keys
        .slice(0, -1)
        .reduce<JsonValue>((node, key) => Object(node)[key], document);
      const match: Match = {
        value: value as JsonValue,
        holder: keys.length > 0 ? holder : undefined,
        key: keys.at(-1) ?? '',
        path: keys.map(String),
      };
      return [JSON.stringify(keys), match] as const;
    });
    return [...new Map(matches).values()];
  } catch (error) {
    if (!(error instanceof JSONPathError)) throw error;
    const message = `${query} is not a JSONPath (RFC 9535): ${error.message}`;
    throw new SdkpressError(
      problem(message, "Quote a key that is not a plain name, as in $.info['x-logo']."),
    );
  }
}

function copied(document: JsonObject, query: string): JsonValue {
  const [first, ...others] = select(document, query);
  if (first && others.length === 0) return copyOf(first.value);
  throw new SdkpressError(
    problem(`${query} must match exactly one value to copy.`, 'Correct "copy".'),
  );
}

function remove(matches: Match[]): void {
  // From the end of each list, so that the indexes of the others hold.
  const rank = ({ key }: Match): number => (typeof key === 'number' ? key : 0);
  for (const { holder, key } of matches.toSorted((a, b) => rank(b) - rank(a))) {
    if (Array.isArray(holder)) holder.splice(Number(key), 1);
    else if (isObject(holder)) delete holder[key];
  }
}

function update({ value, holder, key }: Match, change: JsonValue): void {
  if (Array.isArray(value)) value.push(...[copyOf(change)].flat());
  else if (isObject(value) && isObject(change)) mergeInto(value, change);
  else if (isObject(value) || typeof change === 'object') {
    throw new SdkpressError(
      problem(
        `The update is not the same kind of value as "${key}".`,
        'Target its parent, or remove it first.',
      ),
    );
  } else setOwn(Object(holder), String(key), change);
}

/** Maps merge, lists grow, and anything else is replaced. */
function mergeInto(target: JsonObject, change: JsonObject): void {
  for (const [key, value] of Object.entries(change)) {
    const old = getOwn(target, key);
    if (isObject(old) && isObject(value)) mergeInto(old, value);
    else if (Array.isArray(old) && Array.isArray(value)) old.push(...copyOf(value));
    else setOwn(target, key, copyOf(value));
  }
}

function copyOf<T extends JsonValue>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}
