import type { ClientOptions, ClientPlan, Finding, TypeIndex } from 'sdkpress/pack';
import type { Aliases } from './aliases.js';
import type { Expressions } from './expressions.js';
import type { Layout } from './layout.js';
import type { Names } from './names.js';

export interface Options extends ClientOptions {
  client: boolean;
  clientName: string;
  docs: boolean;
  namespace: string;
  interfaceOnly: boolean;
  openImpl: boolean;
  interfaceName: string;
  implName: string;
  layout: 'split' | 'flat';
  placement?: Record<string, unknown>;
  runtimePackage?: string;
  typeMappings?: unknown;
  package: boolean;
  build: 'gradle' | 'maven';
  group?: string;
  packageName?: string;
  packageVersion?: string;
  repository?: string;
  jvmTarget: number;
  dependencyVersions?: Record<string, unknown>;
}

/** What every part of the view is made with. */
export interface Context {
  options: Options;
  index: TypeIndex;
  plan: ClientPlan;
  names: Names;
  layout: Layout;
  aliases: Aliases;
  types: Expressions;
  warn(finding: Finding): void;
}
