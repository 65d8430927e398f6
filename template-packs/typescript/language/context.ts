import type { TypeIndex } from 'sdkpress/pack';
import type { Names } from './names.js';

export interface Options {
  client: boolean;
  clientName: string;
  baseUrl?: string;
  docs: boolean;
  tuples: boolean;
  int64: 'number' | 'bigint';
  dates: 'string' | 'date';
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
}
