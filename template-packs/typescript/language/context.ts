import type { JsonValue, Property, TypeIndex } from 'sdkpress/pack';
import type { Layout } from './layout.js';
import type { Mappings } from './mappings.js';
import type { Names } from './names.js';

export interface Options {
  client: boolean;
  clientName: string;
  baseUrl?: string;
  docs: boolean;
  tuples: boolean;
  int64: 'number' | 'bigint';
  dates: 'string' | 'date';
  typeMappings?: JsonValue;
  unwrap?: string;
  layout: 'split' | 'modular' | 'bundled';
  splitBy: 'group' | 'route' | 'operation';
  sourceDir?: string;
  functions: boolean;
  overrides: boolean;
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
  names: Names;
  layout: Layout;
  mappings: Mappings;
  /** For `unwrap`: by operation id, the property of each success body that a call gives. */
  envelopes: Map<string, Property[]>;
}
