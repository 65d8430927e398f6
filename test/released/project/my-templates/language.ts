import { defineLanguage } from 'sdkpress/pack';

export default defineLanguage({
  helpers: { colonPath: (path: string) => path.replace(/\{([^}]+)\}/g, ':$1') },
});
