import { unique } from '../../collections.js';
import { looseName } from '../../names/casing.js';
import { filesToText } from '../finish/forms.js';
import { warnOfMisspeltKeys } from '../misspelt.js';
import type { Parameter, ParameterStyle } from '../operation-model.js';
import { annotationsOf } from '../schema/annotations.js';
import type { SchemaReader } from '../schema/reader.js';
import type { SpecElement } from '../spec-element.js';
import { copyUse } from '../uses.js';
import { type Direction, examplesOf, readContents } from './contents.js';
import { type Endpoint, templateNames } from './endpoints.js';
import { readPathRules } from './path-values.js';

type Location = Parameter['in'];

const DELIMITED: ParameterStyle[] = ['spaceDelimited', 'pipeDelimited', 'tabDelimited'];

/** The styles that each location takes, its default first. */
const STYLES = new Map<string, ParameterStyle[]>([
  ['path', ['simple', 'label', 'matrix', ...DELIMITED]],
  ['query', ['form', 'deepObject', ...DELIMITED]],
  ['querystring', ['form']],
  ['header', ['simple', ...DELIMITED]],
  ['cookie', ['form', 'cookie']],
]);

/** The parameters of an operation and of its path. Its own replace the path's. */
export function readParameters(
  reader: SchemaReader,
  endpoint: Endpoint,
  direction: Direction = 'request',
): Parameter[] {
  const found = new Map<string, { entry: SpecElement; element: SpecElement }>();
  for (const owner of [...endpoint.pathItems.toReversed(), endpoint.element]) {
    for (const entry of owner.at('parameters').items()) {
      const element = reader.refs.follow(entry);
      const name = element.text('name');
      const location = element.text('in') ?? '';
      if (name !== undefined && STYLES.has(location)) {
        const key = `${location} ${location === 'header' ? name.toLowerCase() : name}`;
        found.set(key, { entry, element });
      } else if (element.fields.$ref === undefined) {
        const message = 'This parameter has no name or no known location, and is left out.';
        const fix = `Give it a "name", and an "in" of ${[...STYLES.keys()].join(', ')}.`;
        reader.findings.warn('invalid-parameter', element.pointer, message, fix);
      }
    }
  }
  return [...found.values()].map(({ entry, element }) => {
    const parameter = reader.once(element, direction, () =>
      readParameter(reader, element, element.text('name') ?? '', element.text('in') as Location),
    );
    const description = entry === element ? undefined : entry.text('description');
    return description ? { ...parameter, description } : parameter;
  });
}

export function readParameter(
  reader: SchemaReader,
  element: SpecElement,
  name: string,
  location: Location,
): Parameter {
  warnOfMisspeltKeys(reader.findings, element, 'parameter');
  const content = readContents(reader, element, 'request')[0];
  // Swagger's habit of writing the type on the parameter itself lingers in OpenAPI 3 specs.
  const isBare = element.fields.schema === undefined && element.fields.type !== undefined;
  const schema = isBare ? element : element.at('schema');
  const notes = annotationsOf(reader.refs, [schema]);
  const type = content?.type ?? (schema.exists ? reader.useAt(schema) : { kind: 'string' });
  if (reader.hasFiles) filesToText([type]);
  const { pointer, description, deprecated, extensions } = element.node();
  const { style, explode, allowReserved } = readStyle(reader, element, location);
  const { multiSegment, allowEmpty } =
    location === 'path' ? readPathRules(reader, element, schema) : {};
  return {
    name,
    in: location,
    required: location === 'path' || element.flag('required') === true,
    type: content ? copyUse(type) : type,
    style,
    explode,
    allowReserved,
    multiSegment,
    allowEmpty,
    content,
    default: notes.default,
    examples: examplesOf(reader.refs, element) ?? notes.examples,
    pointer,
    description: description ?? notes.description,
    deprecated,
    extensions,
  };
}

export function readStyle(
  reader: SchemaReader,
  element: SpecElement,
  location: Location,
): Pick<Parameter, 'style' | 'explode' | 'allowReserved'> {
  const styles = STYLES.get(location) ?? [];
  const declared = element.text('style');
  const style = styles.find((known) => known === declared) ?? styles[0] ?? 'form';
  if (declared !== undefined && declared !== style) {
    const message = `The style "${declared}" is not one for a ${location} parameter, so "${style}" is used.`;
    reader.findings.warn(
      'invalid-style',
      element.pointer,
      message,
      `Use one of ${styles.join(', ')}.`,
    );
  }
  const { explode } = element.fields;
  const explodes = typeof explode === 'boolean' ? explode : style === 'form' || style === 'cookie';
  return {
    style,
    explode: explodes || style === 'deepObject',
    allowReserved: element.flag('allowReserved'),
  };
}

/** Puts path parameters first, and makes them agree with the path. */
export function matchPath(
  reader: SchemaReader,
  { element }: Endpoint,
  path: string,
  parameters: Parameter[],
): Parameter[] {
  const names = unique(templateNames(path));
  const given = parameters.filter((parameter) => parameter.in === 'path');
  const others = parameters.filter((parameter) => parameter.in !== 'path');
  const agrees = given.every(({ name }, at) => name === names[at] && !name.includes('+'));
  if (agrees && given.length === names.length) return given.concat(others);
  const unmatched = new Set(given);
  const take = (matches: (parameter: Parameter) => boolean): Parameter | undefined => {
    const found = [...unmatched].find(matches);
    if (found) unmatched.delete(found);
    return found;
  };
  const exact = names.map((name) => take((parameter) => parameter.name === name));
  const inPath = names.map((name, at): Parameter => {
    const declared =
      exact[at] ?? take((parameter) => looseName(parameter.name) === looseName(name));
    // `{+path}` and `{path+}` are how URI templates and API gateways say that slashes stay.
    const allowReserved = /^\+|\+$/.test(name) || declared?.allowReserved;
    if (declared?.name === name && declared.allowReserved === allowReserved) return declared;
    if (declared) return { ...declared, name, allowReserved };
    const message = `The path has {${name}}, but no parameter declares it, so it is a string.`;
    const fix = `Declare a parameter "${name}" with "in: path".`;
    reader.findings.warn('undeclared-path-parameter', element.pointer, message, fix);
    const rule = { style: 'simple', explode: false, allowReserved } as const;
    return {
      name,
      in: 'path',
      required: true,
      type: { kind: 'string' },
      ...rule,
      pointer: element.pointer,
    };
  });
  const inQuery = [...unmatched].flatMap((parameter): Parameter[] => {
    const key = queryKeyFor(element, parameter.name);
    if (key !== undefined)
      return [{ ...parameter, name: key, in: 'query', style: 'form', explode: true }];
    const message = `The path has no {${parameter.name}}, so this parameter is left out.`;
    reader.findings.warn(
      'unused-path-parameter',
      parameter.pointer,
      message,
      'Add it to the path.',
    );
    return [];
  });
  return [...inPath, ...inQuery, ...others];
}

/** In a path such as `/search?q={term}`, the query key that a "path" parameter fills. */
function queryKeyFor(operation: SpecElement, name: string): string | undefined {
  const pairs = (operation.parent?.key ?? '').split('#')[0]?.split(/[?&]/).slice(1) ?? [];
  return pairs.find((pair) => pair.endsWith(`={${name}}`))?.split('=')[0];
}

/** The client writes these itself; `Accept` and `Authorization` may still be set by the caller. */
export function isManagedHeader({ in: location, name }: Parameter): boolean {
  return location === 'header' && /^(content-type|content-length)$/i.test(name);
}
