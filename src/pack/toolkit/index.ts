// `sdkpress/pack`: all that a language module may use. docs/packs.md describes each export.

export type { ClientParameter } from '../../client/client-parameters.js';
export { planContent } from '../../client/contents.js';
export { findEnvelopes } from '../../client/envelopes.js';
export type { CredentialPlan, ExamplesPlan } from '../../client/examples.js';
export type { FlatPlan, FlatSignature } from '../../client/flat.js';
export type { ClientOptions } from '../../client/options.js';
export { ClientPlan } from '../../client/plan.js';
export type * from '../../client/plan-model.js';
export type { ClientPolicy } from '../../client/policy.js';
export type {
  MethodExample,
  ReferenceGroup,
  ReferenceSpelling,
  ReferenceView,
} from '../../client/reference.js';
export { type Sample, type SampleCall, sampleCall, sampleCalls } from '../../client/samples.js';
export { SecurityTable } from '../../client/security.js';
export type { NamedServer, ServerPlan } from '../../client/servers.js';
export type { ClientSettings } from '../../client/settings.js';
export { StatusRange } from '../../client/statuses.js';
export {
  findHints,
  findSharedFields,
  planUnion,
  type SharedField,
  TagTable,
  withoutCycles,
} from '../../client/unions.js';
export { type WebhookPlan, withWebhookEvent } from '../../client/webhooks.js';
export { extend, groupBy, reachable, remembering, sortedBy } from '../../collections.js';
export { type Finding, SdkpressError } from '../../diagnostics.js';
export { withoutHtml } from '../../html.js';
export type { JsonValue } from '../../json.js';
export { fits } from '../../model/fits.js';
export type * from '../../model/operation-model.js';
export type * from '../../model/type-model.js';
export {
  type ResolvedType,
  refsIn,
  requestUses,
  responseUses,
  TypeIndex,
  usesOf,
  walkUse,
} from '../../model/uses.js';
export type * from '../../model/view-model.js';
export {
  camelCase,
  constantCase,
  kebabCase,
  pascalCase,
  snakeCase,
  words,
} from '../../names/casing.js';
export { NameScope } from '../../names/name-scope.js';
export { spellSymbols } from '../../names/symbols.js';
export {
  docLines,
  escapeUnprintable,
  jsonText,
  markdown,
  oneLine,
  semanticVersion,
} from '../../text.js';
export type { Merged } from '../../write/output-file.js';
export {
  defineLanguage,
  type ImportedModule,
  type Language,
  type PrepareInput,
} from '../language.js';
export type { WireJob } from '../wire-protocol.js';
export { imported, plain, width } from './imports.js';
export { pomText, updateJvmBuild } from './jvm-build.js';
export { packageStem } from './package-name.js';
export { Placement } from './placement.js';
export { type MappedType, TypeMappings } from './type-mappings.js';
