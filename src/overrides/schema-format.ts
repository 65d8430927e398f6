/** The `$id` of the view-model's schema, by which a view's schema refers to its definitions. */
export const MODEL_ID = 'urn:sdkpress:view-model';

/** The definition that describes the context of the `imports` partial. */
export const IMPORTS_CONTEXT = 'ImportsContext';

export const VIEW_SCHEMA_FILE = 'view.schema.json';

/** The part of JSON Schema that `templates lint` reads. */
export interface ViewSchema {
  $schema?: string;
  $ref?: string;
  description?: string;
  definitions?: Record<string, ViewSchema>;
  anyOf?: ViewSchema[];
  oneOf?: ViewSchema[];
  allOf?: ViewSchema[];
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  properties?: Record<string, ViewSchema | undefined>;
  required?: string[];
  additionalProperties?: ViewSchema | boolean;
  items?: ViewSchema | ViewSchema[];
  /** Its strings are a spec's, and need an escaper. */
  'x-spec-text'?: boolean;
}
