import type { ClientOptions, ClientPlan, Finding, JsonValue, TypeIndex } from 'sdkpress/pack';
import type { Expressions } from './expressions.js';
import type { Names } from './names.js';

export interface Options extends ClientOptions {
  namespace: string;
  client: boolean;
  clientName: string;
  alwaysParams: boolean;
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
  types: Expressions;
  /** The comments made from a description alone, which large specs repeat a great deal. */
  docs: Map<string, string[]>;
  warn(finding: Finding): void;
}
