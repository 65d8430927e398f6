import type { JsonObject } from '../json.js';
import { isSwagger } from '../spec/version.js';

/** How a spec's version writes null. */
export class Dialect {
  /** The keyword that allows null. Absent where null is a type. */
  readonly nullFlag: 'nullable' | 'x-nullable' | undefined;

  constructor(document: JsonObject) {
    if (isSwagger(document)) this.nullFlag = 'x-nullable';
    else if (/^3(\.0|$)/.test(String(document.openapi))) this.nullFlag = 'nullable';
  }

  /** A schema of our own making, with null allowed too. */
  orNull(schema: JsonObject): JsonObject {
    const { type, anyOf } = schema;
    if (this.nullFlag) {
      const flag = { [this.nullFlag]: true };
      if (typeof schema.$ref === 'string') return { allOf: [schema], ...flag };
      if (!Array.isArray(anyOf)) return { ...schema, ...flag };
      return {
        anyOf: anyOf.map((option, at) => (at === 0 ? this.orNull(Object(option)) : option)),
      };
    }
    if (typeof type === 'string') return { ...schema, type: [type, 'null'] };
    return { anyOf: [...(Array.isArray(anyOf) ? anyOf : [schema]), { type: 'null' }] };
  }
}
