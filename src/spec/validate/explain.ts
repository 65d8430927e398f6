import type { Finding } from '../../diagnostics.js';
import { escapePointerToken } from '../../json.js';
import { typeNames } from '../../parse/tree.js';
import { fieldNames } from '../grammar.js';
import type { AjvError, Fault } from './condense.js';
import { fixForUnknown, invalid, missingField, unknownField, wrongChoice } from './findings.js';
import type { Version } from './variants.js';

/** Fields that hold data, and so are not in the grammar, which are often misspelt. */
const dataFields = 'description summary operationId tags required deprecated format type title';
const laterKeyword =
  /^(const|examples|prefixItems|patternProperties|propertyNames|if|then|else|contains|content(Encoding|MediaType)|unevaluated\w+|dependent\w+|\$\w+|webhooks)$/;

/** Puts what is left of Ajv's errors about a value into plain words. */
export function explain(fault: Fault, version: Version): Finding[] {
  const { pointer, value, errors } = fault;
  if (errors.length > 0 && errors.every(({ keyword }) => keyword === 'type')) {
    return [wrongType(fault)];
  }
  return errors.map((error) => {
    const { missingProperty, additionalProperty, allowedValues } = error.params;
    if (missingProperty !== undefined) return missingField(pointer, missingProperty);
    if (additionalProperty !== undefined) return strayField(fault, additionalProperty, version);
    if (!allowedValues) return brokenRule(error, pointer);
    if (fault.parentKind === 'schema' && pointer.endsWith('/type')) {
      return wrongTypeName(fault, allowedValues, version);
    }
    return wrongChoice(pointer, value, allowedValues);
  });
}

function wrongType({ pointer, value, errors, parentKind }: Fault): Finding {
  const types = new Set(errors.flatMap(({ params }) => params.type ?? []));
  const wanted = [...types].map((type) => typeNames[type] ?? type).join(' or ');
  const isScalar = typeof value === 'number' || typeof value === 'boolean';
  let fix = value === null ? 'Give it a value, or remove it.' : `Write it as ${wanted}.`;
  if (isScalar && types.has('string')) fix = 'Put it in quotes.';
  if (parentKind === 'schema' && pointer.endsWith('/required')) {
    fix = 'List the names of required properties in the schema that has them.';
  }
  return invalid(pointer, `must be ${wanted}`, fix);
}

function wrongTypeName({ pointer, value }: Fault, names: unknown[], version: Version): Finding {
  if (version === 3.0 && (Array.isArray(value) || value === 'null')) {
    const fix = 'Use one type with "nullable: true", or declare "openapi: 3.1.0".';
    return invalid(pointer, 'cannot be a list or "null" in OpenAPI 3.0', fix);
  }
  const allowed = version >= 3.1 ? [...names, 'null'] : names;
  const wrong = [value].flat().find((name) => !allowed.includes(name));
  return wrongChoice(pointer, wrong, allowed);
}

function strayField({ pointer, kind }: Fault, field: string, version: Version): Finding {
  const misnamed = (problem: string, fix: string) =>
    invalid(`${pointer}/${escapePointerToken(field)}`, problem, fix);
  if (kind === 'paths') return misnamed('is not a path', 'Start it with "/".');
  if (kind === 'responses') {
    const ranges = version === 2 ? '' : ', a range such as 4XX';
    return misnamed('is not a status', `Use a code such as 404${ranges} or "default".`);
  }
  if (version < 3.1 && laterKeyword.test(field) && (kind === 'schema' || kind === 'document')) {
    return unknownField(pointer, field, 'It needs OpenAPI 3.1 or later.');
  }
  const known = [...(kind ? fieldNames(kind) : []), ...dataFields.split(' ')];
  return unknownField(pointer, field, fixForUnknown(field, known));
}

function brokenRule({ keyword, schemaPath, message }: AjvError, pointer: string): Finding {
  if (keyword === 'uniqueItems') return invalid(pointer, 'repeats an item', 'Remove the repeat.');
  if (keyword === 'minItems' || keyword === 'minProperties') {
    return invalid(pointer, 'is empty', 'Fill it in, or remove it.');
  }
  if (pointer === '#/host') {
    return invalid(
      pointer,
      'is not a host name',
      'Give a name and a port, with no scheme or path.',
    );
  }
  if (pointer === '#/basePath') return invalid(pointer, 'is not a path', 'Start it with "/".');
  if (keyword === 'maxProperties') return invalid(pointer, 'has several entries', 'Keep one.');
  if (keyword !== 'not') return invalid(pointer, message ?? 'is not valid', 'Correct the value.');
  if (pointer.endsWith('/responses')) return invalid(pointer, 'is empty', 'Add a response.');
  const pair = exclusivePair(schemaPath, pointer);
  return invalid(pointer, `has both ${pair}`, 'Keep one of them.');
}

function exclusivePair(schemaPath: string, pointer: string): string {
  if (schemaPath.includes('ExampleXOR')) return '"example" and "examples"';
  if (schemaPath.endsWith('XORContent/not')) return '"schema" and "content"';
  if (pointer.includes('/links/')) return '"operationId" and "operationRef"';
  return '"content" and a field that only goes with "schema"';
}
