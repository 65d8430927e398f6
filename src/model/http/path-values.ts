import type { Parameter } from '../operation-model.js';
import { constraintsOf, listedValues } from '../schema/keywords.js';
import { lastValue, merge } from '../schema/merge.js';
import type { SchemaReader } from '../schema/reader.js';
import type { SpecElement } from '../spec-element.js';
import { PATTERNED_NAME } from './endpoints.js';

/** Which values of a path parameter would otherwise be encoded or refused. */
export function readPathRules(
  reader: SchemaReader,
  parameter: SpecElement,
  schema: SpecElement,
): Pick<Parameter, 'multiSegment' | 'allowEmpty'> {
  const merged = merge(reader, [{ element: schema, place: { word: '' } }]);
  const elements = merged.parts.map(({ element }) => element);
  const { minLength, pattern } = constraintsOf(elements) ?? {};
  const isMarked = [parameter, ...elements].some((element) => element.flag('x-multi-segment'));
  const namesEmpty =
    parameter.flag('allowEmptyValue') ||
    lastValue(merged, 'default') === '' ||
    elements.some((element) => listedValues(element)?.includes(''));
  return {
    multiSegment: isMarked || spansSegments(pattern) || undefined,
    allowEmpty: (minLength === undefined ? isMarked || namesEmpty : minLength === 0) || undefined,
  };
}

/** A pattern that merely allows a slash, as for an ARN, is for a value that is encoded whole. */
function spansSegments(pattern = ''): boolean {
  const segments = pattern
    .replace(/^\^|\$$/g, '')
    .replace(/\[\^\\?\/\]\+/g, '\0')
    .split(/\\?\//);
  const isPlain = (segment: string): boolean =>
    segment === '\0' || /^([\w~-]|\\\.)+$/.test(segment);
  return segments.length > 1 && segments.includes('\0') && segments.every(isPlain);
}

/** Marks the parameters that the path itself gives several segments, as `{name=shelves/*}` does. */
export function markSegments(path: string, parameters: Parameter[]): Parameter[] {
  if (!path.includes('=')) return parameters;
  const names = [...path.matchAll(PATTERNED_NAME)]
    .filter(([, , pattern = '']) => /\/|\*\*/.test(pattern))
    .map(([, name]) => name);
  return parameters.map((parameter) =>
    parameter.in === 'path' && names.includes(parameter.name)
      ? { ...parameter, multiSegment: true }
      : parameter,
  );
}
