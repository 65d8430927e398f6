import { ClientPlan } from '../../src/client/plan.js';
import { TypeIndex } from '../../src/model/uses.js';
import { modelOf } from '../model/support.js';

/** The plan of a small spec. */
export function planOf(parts: Record<string, unknown>, policy = {}) {
  const model = modelOf(parts);
  const index = new TypeIndex(model.types);
  return new ClientPlan({ model, index, options: {}, policy, warn: () => {} });
}

/** The plan of a spec with one operation, and that operation's. */
export function planOne(operation: object, policy = {}, method = 'post') {
  const responses = { 204: { description: 'Done' } };
  const plan = planOf({ paths: { '/a/{id}': { [method]: { responses, ...operation } } } }, policy);
  return { plan, operation: plan.operations[0] };
}
