import type { ClientPlan, Finding, TypeIndex, TypeMappings } from 'sdkpress/pack';
import type { Names } from './names.js';
import type { Options } from './options.js';

/** What every part of the view is made with. */
export interface Context {
  options: Options;
  index: TypeIndex;
  plan: ClientPlan;
  names: Names;
  mappings: TypeMappings;
  warn(finding: Finding): void;
}
