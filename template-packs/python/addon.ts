// `sdkpress/python`: what a pack that builds on the Python pack may use. See docs/packs.md.

export { type ArgumentView, argumentViews } from './language/arguments.js';
export {
  type Context,
  type Dialect,
  hasPython,
  type Options,
  type Scope,
} from './language/context.js';
export { descriptorFields } from './language/descriptor.js';
export { docOf as docstringOf, methodDoc as methodDocstring } from './language/docs.js';
export {
  alternatives as unionMembers,
  isWrittenInPlace,
  literals as literalTypes,
  typeExpression,
  union as unionExpression,
  variantExpressions,
} from './language/expressions.js';
export type { FrameProvider } from './language/frames.js';
export { extraNames } from './language/groups.js';
export { importStatements, sortMembers as sortNames } from './language/imports.js';
export { isIdentifier, legal as legalName, ModuleNames } from './language/names.js';
export type { ObjectParts } from './language/objects.js';
export { type PackageView, packageView } from './language/package.js';
export { pydanticDialect } from './language/pydantic.js';
export { Snippets as CodeSnippets } from './language/reference.js';
export { Results as ResultTypes } from './language/results.js';
export { Roles as TypeRoles } from './language/roles.js';
export { Statuses as StatusAliases } from './language/statuses.js';
export {
  builtin as builtinName,
  core as runtimeName,
  typing as typingName,
} from './language/symbols.js';
export {
  call,
  dictionary,
  list,
  optional as optionalPrimitive,
  primitive,
  quote,
} from './language/syntax.js';
export { quoted as forwardReference, type TypeView, typeView } from './language/types.js';
export { createContext, createPlan, type View } from './language/view.js';
export { verifierView } from './language/webhooks.js';
