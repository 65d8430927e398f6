import { defineLanguage, kebabCase, NameScope, type Operation, oneLine } from 'sdkpress/pack';

interface Options {
  baseUrl?: string;
}

interface RequestView extends Operation {
  /** Its file's name, without the ending. */
  file: string;
}

/** What templates see on top of the view-model. After a change here, run `npm run schema`. */
interface View {
  /** @specText */
  baseUrl: string;
  operations: RequestView[];
}

export default defineLanguage<Options, View>({
  prepare({ model, options }) {
    const files = new NameScope({ ignoreCase: true, separator: '-' });
    return {
      baseUrl: options.baseUrl ?? model.servers[0]?.defaultUrl ?? 'http://localhost',
      operations: model.operations.map((operation) => ({
        ...operation,
        file: files.claim(kebabCase(operation.uniqueName)),
      })),
    };
  },
  escapers: {
    // In a .http file a space ends the URL, and double braces read a variable.
    urlText: (text: string) => oneLine(text).replace(/ |\{(?=\{)/g, encodeURIComponent),
  },
});
