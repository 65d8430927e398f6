import type { JsonValue, NameScope, TypeIndex } from 'sdkpress/pack';
import type { Numbers } from './numbers.js';

export interface Options {
  namespace?: string;
  layout: 'split' | 'bundled';
  client: boolean;
  clientName?: string;
  http: boolean;
  docs: boolean;
  goPackage?: string;
  javaPackage?: string;
  typeMappings?: JsonValue;
  package: boolean;
}

export interface Context {
  options: Options;
  index: TypeIndex;
  numbers: Numbers;
  /** The proto package. */
  namespace: string;
  /** The file that holds the spec's own types. */
  typesFile: string;
  /** Messages, enums, enum values and services all share the package's scope. */
  scope: NameScope;
  /** Reports something that proto3 cannot express. */
  widened(pointer: string, message: string): void;
}
