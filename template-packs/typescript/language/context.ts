import type {
  ClientOptions,
  ClientPlan,
  EnumMember,
  JsonValue,
  Parameter,
  TypeIndex,
} from 'sdkpress/pack';
import type { Reference } from './expressions.js';
import type { Layout } from './layout.js';
import type { Mappings } from './mappings.js';
import type { Names } from './names.js';
import type { MemberView } from './types.js';

export interface Options extends ClientOptions {
  client: boolean;
  clientName: string;
  docs: boolean;
  tuples: boolean;
  openTuples: boolean;
  casing: 'wire' | 'camel';
  importExtension: 'js' | 'ts' | 'none';
  int64: 'number' | 'bigint';
  dates: 'string' | 'date';
  typeMappings?: JsonValue;
  layout: 'split' | 'modular' | 'bundled';
  splitBy: 'group' | 'route' | 'operation';
  sourceDir?: string;
  functions: boolean;
  overrides: boolean;
  nestedBiome?: boolean;
  scaffold: ('biome' | 'tsdown' | 'vitest')[];
  package: boolean;
  packageName?: string;
  packageVersion?: string;
  repository?: string;
}

/** What every part of the view is worked out from. */
export interface Context {
  options: Options;
  index: TypeIndex;
  plan: ClientPlan;
  names: Names;
  layout: Layout;
  mappings: Mappings;
  /** The keys of parameters, where they are not their names. */
  keys: Map<Parameter, string>;
  /** What is worked out already, by a type's id and by the list of members that enums share. */
  references: Map<string, Reference>;
  members: Map<EnumMember[], MemberView[]>;
}
