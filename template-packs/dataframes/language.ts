import { defineLanguage } from 'sdkpress/pack';
import type { FrameProvider } from 'sdkpress/python';
import { listsOf } from './language/lists.js';
import { frameMethods } from './language/methods.js';
import { allLibraries, checkOptions, type Options } from './language/options.js';

export default defineLanguage<Options>({
  forHost: ({ model, options }): FrameProvider => ({
    libraries: {
      pandas: allLibraries(options).includes('pandas'),
      polars: allLibraries(options).includes('polars'),
    },
    check: () => checkOptions(options, model.operations),
    lists: (context, operation) => listsOf(context, operation, options),
    methods: (context, operation, claim) => frameMethods(operation, options, context, claim),
  }),
});
