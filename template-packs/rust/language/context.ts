import type { ClientOptions, ClientPlan, Finding, JsonValue, TypeIndex } from 'sdkpress/pack';
import type { Expressions } from './expressions.js';
import type { Names } from './names.js';

export interface Options extends ClientOptions {
  clientName: string;
  docs: boolean;
  typeMappings?: JsonValue;
  package: boolean;
  packageName?: string;
  packageVersion?: string;
  repository?: string;
}

export interface Context {
  options: Options;
  index: TypeIndex;
  plan: ClientPlan;
  names: Names;
  /** Spells types within `models`. */
  inModels: Expressions;
  /** Spells them anywhere else. */
  types: Expressions;
  warn(finding: Finding): void;
}
