import {
  escapePointerToken,
  isObject,
  type JsonObject,
  type JsonValue,
  pointerTokens,
} from '../../json.js';
import { mapValues } from '../../parse/tree.js';
import { methods } from '../grammar.js';
import { isReference, toRef } from '../refs.js';
import { upgradeBody, upgradeForm } from './bodies.js';
import { omit, type Part, type Upgrade, unlessEmpty } from './context.js';
import { upgradeParameter } from './parameters.js';
import { upgradeResponse } from './responses.js';
import { serversOf } from './servers.js';

/** An entry of a `parameters` list, and the parameter that it is or refers to. */
interface Listed {
  written: Part;
  actual: Part;
}

export function upgradePathItem(item: Part, to: string, upgrade: Upgrade): JsonObject {
  upgrade.move(item.from, to);
  const shared = listParameters(item, upgrade);
  const upgraded = mapValues(omit(item.value, 'parameters'), (value, key) => {
    if (!methods.includes(key) || !isObject(value)) return value;
    return upgradeOperation(
      { value, from: `${item.from}/${key}` },
      shared,
      `${to}/${key}`,
      upgrade,
    );
  });
  return { ...plainParameters(shared, to, upgrade), ...upgraded };
}

function upgradeOperation(part: Part, shared: Listed[], to: string, upgrade: Upgrade): JsonObject {
  const { value } = part;
  const declared = listParameters(part, upgrade);
  const result = {
    ...omit(value, 'consumes', 'produces', 'schemes', 'parameters', 'responses'),
    ...plainParameters(declared, to, upgrade),
    ...unlessEmpty('requestBody', requestBody(part, [...shared, ...declared], to, upgrade)),
  };
  if (isObject(value.responses)) result.responses = responses(value.responses, part, to, upgrade);
  const servers = serversOf(upgrade.swagger, value.schemes);
  if (servers[0]?.url !== serversOf(upgrade.swagger)[0]?.url) result.servers = servers;
  return result;
}

function listParameters({ value, from }: Part, upgrade: Upgrade): Listed[] {
  return (Array.isArray(value.parameters) ? value.parameters : []).flatMap((entry, index) => {
    if (!isObject(entry)) return [];
    const written = { value: entry, from: `${from}/parameters/${index}` };
    return [{ written, actual: upgrade.resolve(written) ?? written }];
  });
}

export function isInBody(parameter: JsonObject): boolean {
  return parameter.in === 'body' || parameter.in === 'formData';
}

function plainParameters(listed: Listed[], to: string, upgrade: Upgrade): JsonObject {
  const plain = listed
    .filter(({ actual }) => !isInBody(actual.value))
    .map(({ written }, index) => upgradeParameter(written, `${to}/parameters/${index}`, upgrade));
  return unlessEmpty('parameters', plain);
}

/** Of the parameters, a later one replaces an earlier one, as the operation's do the path's. */
function requestBody(
  operation: Part,
  listed: Listed[],
  at: string,
  upgrade: Upgrade,
): JsonObject | undefined {
  const to = `${at}/requestBody`;
  const consumes = upgrade.mediaTypes('consumes', operation.value);
  const inBody = listed.filter(({ actual }) => isInBody(actual.value));
  const body = inBody.findLast(({ actual }) => actual.value.in === 'body');
  if (!body) {
    if (inBody.length === 0) return undefined;
    const fields = new Map(inBody.map(({ actual }) => [actual.value.name, actual]));
    upgrade.backward.set(to, operation.from);
    return upgradeForm([...fields.values()], consumes, to, upgrade);
  }
  for (const { written, actual } of inBody.filter((other) => other !== body)) {
    const isOverridden =
      actual.value.in === 'body' && !written.from.startsWith(`${operation.from}/`);
    if (isOverridden) continue;
    upgrade.warnings.push({
      severity: 'warning',
      code: 'conflicting-body',
      message: `The parameter "${actual.value.name}" is dropped: the body is "${body.actual.value.name}".`,
      fix: 'Use either one body parameter or formData parameters.',
      pointer: written.from,
    });
  }
  const isShared = /^#\/parameters\/[^/]+$/.test(body.actual.from);
  if (!isShared || !upgrade.hasDefault('consumes', operation.value)) {
    return upgradeBody(body.actual, consumes, to, upgrade);
  }
  upgrade.move(body.written.from, to);
  return { $ref: toRef(pointerTokens(body.actual.from)) };
}

function responses(map: JsonObject, operation: Part, at: string, upgrade: Upgrade): JsonValue {
  const produces = upgrade.mediaTypes('produces', operation.value);
  return mapValues(map, (value, status) => {
    if (status.startsWith('x-') || !isObject(value)) return value;
    const step = `/responses/${escapePointerToken(status)}`;
    const written = { value, from: operation.from + step };
    const actual = isReference(value) ? upgrade.resolve(written) : undefined;
    // A shared response has the document's media types, which may not be this operation's.
    const fits =
      actual?.from.startsWith('#/responses/') &&
      (actual.value.schema === undefined || upgrade.hasDefault('produces', operation.value));
    return upgradeResponse(actual && !fits ? actual : written, produces, at + step, upgrade);
  });
}
