import type { ClientOptions, ClientPlan, Finding, TypeIndex } from 'sdkpress/pack';
import type { Layout } from './layout.js';
import type { Names } from './names.js';
import type { Types } from './types.js';

export interface Options extends ClientOptions {
  namespace?: string;
  client: boolean;
  clientName: string;
  docs: boolean;
  typeMappings?: unknown;
  package: boolean;
  build: 'gradle' | 'maven';
  group?: string;
  packageName?: string;
  packageVersion?: string;
  repository?: string;
  dependencyVersions?: Record<string, unknown>;
}

/** What every part of the view is made with. */
export interface Context {
  options: Options;
  index: TypeIndex;
  plan: ClientPlan;
  names: Names;
  layout: Layout;
  types: Types;
  warn(finding: Finding): void;
}
