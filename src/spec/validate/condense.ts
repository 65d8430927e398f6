import type { Finding } from '../../diagnostics.js';
import { type JsonValue, pointerTokens } from '../../json.js';
import { valueAt } from '../../parse/tree.js';
import { childKind, type Kind } from '../grammar.js';
import { isReference, nearestEntry } from '../refs.js';
import { explain } from './explain.js';
import type { Prepared } from './prepare.js';
import { hasVariants } from './variants.js';

export interface AjvError {
  instancePath: string;
  schemaPath: string;
  keyword: string;
  message?: string;
  params: {
    missingProperty?: string;
    additionalProperty?: string;
    allowedValues?: unknown[];
    type?: string | string[];
  };
}

/** Ajv's errors about one value of the document. */
export interface Fault {
  pointer: string;
  value: JsonValue | undefined;
  kind: Kind | undefined;
  parentKind: Kind | undefined;
  errors: AjvError[];
}

/** One finding for each real problem, from errors that describe every alternative that failed. */
export function condense(errors: AjvError[], prepared: Prepared): Finding[] {
  const faults = new Map<string, Fault>();
  for (const error of errors) {
    const inCopy = `#${error.instancePath}`;
    const pointer = nearestEntry(prepared.moves, inCopy)?.join('') ?? inCopy;
    const fault = faults.get(pointer) ?? faultAt(pointer, prepared);
    faults.set(pointer, fault);
    if (!isNoise(error, fault, prepared)) fault.errors.push(error);
  }
  const parents = new Set([...faults.keys()].flatMap(ancestors));
  const findings = [...faults.values()].flatMap((fault) =>
    explain({ ...fault, errors: specific(fault, parents.has(fault.pointer)) }, prepared.version),
  );
  return [...new Map(findings.map((found) => [found.pointer + found.message, found])).values()];
}

function faultAt(pointer: string, { document }: Prepared): Fault {
  const path = pointerTokens(pointer);
  let kind: Kind | undefined = 'document';
  let parentKind: Kind | undefined;
  for (const key of path) {
    parentKind = kind;
    kind = kind && childKind(kind, key);
  }
  return { pointer, value: valueAt(document, path), kind, parentKind, errors: [] };
}

function ancestors(pointer: string): string[] {
  return [...pointer.matchAll(/\//g)].map(({ index }) => pointer.slice(0, index));
}

function isNoise(error: AjvError, fault: Fault, { version }: Prepared): boolean {
  const { keyword, schemaPath, params } = error;
  const { value, kind, parentKind } = fault;
  // These only say that something else failed, which has an error of its own.
  if (keyword === 'oneOf' || keyword === 'anyOf') return true;
  const isAboutReference =
    /\/(json)?Reference\//.test(schemaPath) || params.missingProperty === '$ref';
  if (isAboutReference) return !fault.pointer.endsWith('/$ref');
  if (isReference(value) && kind !== 'pathItem' && keyword === 'required') return true;
  if (version >= 3.1 && kind === 'schema' && typeof value === 'boolean') return true;
  // A header needs `schema` or `content`, and one report of that is enough.
  if (kind === 'header' && params.missingProperty === 'content') return true;
  if (kind === 'header' && params.missingProperty === 'schema') return 'content' in Object(value);
  if (keyword === 'type') return false;
  if (hasVariants(kind)) return !/XOR\w+\/not$/.test(schemaPath);
  return hasVariants(parentKind) && keyword === 'enum';
}

/** Where a value fits one alternative's type, the other alternatives' types are beside the point. */
function specific({ errors, value }: Fault, hasInnerFaults: boolean): AjvError[] {
  const others = errors.filter(({ keyword }) => keyword !== 'type');
  if (hasInnerFaults) return others.filter(({ keyword }) => keyword !== 'enum');
  const hasChoices = others.some(({ keyword }) => keyword === 'enum');
  if (hasChoices) return others.filter(({ keyword }) => keyword === 'enum').slice(0, 1);
  return others.length > 0 || value === undefined ? others : errors;
}
