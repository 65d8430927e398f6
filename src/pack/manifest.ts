import type { JsonValue } from '../json.js';

// manifest.schema.json is generated from these types, and validation follows that schema.

/** A pack's `pack.yaml`. */
export interface PackManifest {
  /** The JSON Schema that editors check this file with. */
  $schema?: string;
  name: string;
  /** One line, for `sdkpress packs` and the wizard. */
  description: string;
  /** The version of the view-model that its templates are written for. */
  viewModel: number;
  /** A pack whose options, files, templates and language module this one builds on. */
  extend?: string;
  /** For an add-on: the pack whose output it renders into. */
  addonFor?: string;
  options?: Record<string, OptionRule>;
  files?: FileRule[];
}

export interface OptionRule {
  type: 'boolean' | 'string' | 'number' | 'list' | 'object';
  description: string;
  default?: JsonValue;
  /** The allowed values of a string, or of a list's items. */
  choices?: string[];
}

/** Makes files from a template, or copies them from `runtime/`. */
export interface FileRule {
  /** A name under `templates/`. */
  template?: string;
  /** A file under `runtime/`, or a folder there with a `/` at its end. `./` is all of it. */
  runtime?: string;
  /** A path in the output. `{{field}}` stands for a field of the item or of the view. */
  output: string;
  /** A list in the view. The template runs once for each item, with that as its context. */
  each?: string;
  /** Conditions that must all hold: `field`, `!field`, `field=value` or `!field=value`. */
  when?: string | string[];
  /** `once` files become the user's. `merged` ones are updated by the language module's `merge`. */
  ownership?: 'generated' | 'once' | 'merged';
}
