import { defineLanguage, jsonText } from 'sdkpress/pack';
import {
  credentialVariables,
  expression,
  quote,
  requireClient,
  type View as Sdk,
} from 'sdkpress/typescript';
import { Definitions } from './language/definitions.js';
import { catalogEntries } from './language/entries.js';

export interface View extends Sdk {
  mcp: {
    /** What the runtime knows of each operation, as code. */
    entries: string[];
    /** Each type's name, and its JSON Schema as a string, both as code. */
    definitions: { key: string; expression: string }[];
    /** The variable that each credential is read from, as code. */
    credentials: string;
  };
}

export default defineLanguage<object, View, Sdk>({
  prepare({ model, base }) {
    requireClient(base, 'mcp');
    const definitions = new Definitions(model, base);
    const entries = catalogEntries(model, base, definitions).map((entry) =>
      expression(entry, 4, 4),
    );
    const variables = credentialVariables(model, base.options).map((own) => ({ ...own }));
    return {
      ...base,
      mcp: {
        entries,
        definitions: definitions
          .used()
          .map(([name, schema]) => ({ key: quote(name), expression: quote(jsonText(schema)) })),
        credentials: expression(variables, 2, 16),
      },
    };
  },
});
