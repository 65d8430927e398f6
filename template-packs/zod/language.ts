import { defineLanguage, type JsonValue, NameScope } from 'sdkpress/pack';
import { expression, requireClient, type View as Sdk, SdkTypes } from 'sdkpress/typescript';
import { Expressions } from './language/expressions.js';
import { type OperationSchemas, operationSchemas } from './language/operations.js';
import { type SchemaView, schemaViews } from './language/schemas.js';

interface Options {
  validate: boolean;
  responses: 'tolerant' | 'strict' | 'unchecked';
  peers: JsonValue;
}

export interface View extends Sdk {
  /** The add-on's own options. */
  zod: Options;
  hasClient: boolean;
  schemas: SchemaView[];
  operationSchemas: OperationSchemas[];
  /** The read-only keys that the client leaves out of requests, as a list. */
  droppedKeys: string;
}

export default defineLanguage<Options, View, Sdk>({
  prepare({ model, options, base, warn }) {
    if (options.validate) requireClient(base, 'zod');
    const types = new SdkTypes(model, base);
    // A schema's constant may stand in one file with any of the SDK's types.
    const names = new NameScope({ reserved: base.types.map((type) => type.identifier) });
    const byId = new Map(
      base.types.map(({ id, identifier }) => [
        id,
        names.claim(`${identifier}Schema`, `${identifier}ZodSchema`),
      ]),
    );
    const nameOf = (id: string): string => byId.get(id) ?? id;
    const expressions = new Expressions(types, base, nameOf, warn);
    const omitted = types
      .inOrder()
      .flatMap((type) => (type.kind === 'object' ? (type.omitted ?? []) : []));
    return {
      ...base,
      zod: options,
      hasClient: base.options.client,
      schemas: schemaViews(types, expressions, nameOf),
      operationSchemas: base.operations.map((own) => operationSchemas(own, expressions, names)),
      droppedKeys: expression([...new Set(omitted)].sort(), 0, 40),
    };
  },
});
