import { getOwn, type JsonObject } from '../../json.js';
import { objectOrEmpty } from '../../parse/tree.js';
import { omit, type Part, pick, type Upgrade } from './context.js';

const flowNames: Record<string, string> = {
  application: 'clientCredentials',
  accessCode: 'authorizationCode',
};

export function upgradeSecurityScheme(part: Part, to: string, upgrade: Upgrade): JsonObject {
  const { value, from } = part;
  if (value.type === 'basic') return { ...value, type: 'http', scheme: 'basic' };
  if (value.type !== 'oauth2' || typeof value.flow !== 'string') return value;
  const name = getOwn(flowNames, value.flow) ?? value.flow;
  const urls = pick(value, (key) => key === 'authorizationUrl' || key === 'tokenUrl');
  upgrade.backward.set(`${to}/flows/${name}`, from);
  return {
    ...omit(value, 'flow', 'scopes', ...Object.keys(urls)),
    flows: { [name]: { ...urls, scopes: objectOrEmpty(value.scopes) } },
  };
}
