import type { Diagnostic, Finding } from '../diagnostics.js';
import type { JsonObject } from '../json.js';

/** Where a spec comes from. A string is a path, an http(s) URL, or `-` for standard input. */
export type SpecInput =
  | string
  | { url: string; headers?: Record<string, string> }
  | { command: string[] }
  | { openapi: unknown }
  | { swagger: unknown };

/** A loaded spec: one document in the layout of OpenAPI 3, whose references are all internal. */
export interface Spec {
  /** Schemas keep their own dialect (`nullable`, `x-nullable`, type lists); the model reads all. */
  document: JsonObject;
  /** Absolute paths of the local files that were read. */
  files: string[];
  /** Warnings from loading. */
  diagnostics: Diagnostic[];
  /** Why an external `$ref` left in the document could not be followed, by its text. */
  brokenRefs: Map<string, Finding>;
  /** How many characters were parsed, which tells what `locate` will cost. */
  size: number;
  /** True where it is known to have no extension that `naming.extensions` reads. */
  lacksVendorKeys?: boolean;
  /** Turns pointers into `document` into the file, pointer and line that the user wrote. */
  locate: Locate;
  /** For Swagger 2.0: the bundled document before its upgrade. */
  original?: Pick<Spec, 'document' | 'locate'>;
}

export type Locate = (diagnostics: Diagnostic[], options: { lines: boolean }) => Diagnostic[];
