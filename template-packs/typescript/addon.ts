// `sdkpress/typescript`: what an add-on for the TypeScript pack may use. See docs/addons.md.

export { type Method, methodsOf, requireClient, SdkTypes } from './language/addons.js';
export { type HooksView, hooksView } from './language/hooks.js';
export type { MethodView } from './language/methods.js';
export { runtimeType, runtimeValue, useNamespace, useType } from './language/names.js';
export type { OperationView } from './language/operations.js';
export {
  Code,
  type Data,
  docComment,
  expression,
  literalKey,
  primitive,
  propertyKey,
  quote,
  regexOf,
  table,
} from './language/syntax.js';
export { credentialVariables } from './language/variables.js';
export type { View } from './language/view.js';
