// The library. docs/library.md describes each export.
export { type ApiConfig, type Config, defineConfig, type TargetConfig } from './config/config.js';
export type { Selection } from './config/select.js';
export { type Diagnostic, SdkpressError } from './diagnostics.js';
export type { ViewModel } from './model/view-model.js';
export type { TemplateSelection } from './overrides/job.js';
export { type CheckOptions, type CheckResult, check } from './run/check.js';
export { createPack } from './run/create-pack.js';
export { type DiffOptions, type DiffResult, diff } from './run/diff.js';
export { type GenerateOptions, type GenerateResult, generate } from './run/generate.js';
export { type InspectResult, inspect } from './run/inspect.js';
export { listPacks, type PackInfo } from './run/list-packs.js';
export {
  diffTemplates,
  ejectTemplates,
  lintTemplates,
  listTemplates,
  upgradeTemplates,
} from './run/templates.js';
export { type ValidateOptions, type ValidateResult, validate } from './run/validate.js';
export { writeViewSchema } from './run/write-view-schema.js';
export { type Watcher, type WatchOptions, watch } from './watch/watch.js';
