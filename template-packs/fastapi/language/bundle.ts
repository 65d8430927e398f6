import type { ImportedModule } from 'sdkpress/pack';

const BUNDLED = /^\.(replies|security|protocols\..*|routers(\..*)?)$/;
const USERS = /^\.(verifiers|handlers\..*)$/;

/** What a file imports where the server is one module, which imports the user's in its functions. */
export function bundledImports(modules: ImportedModule[], isBundle: boolean): ImportedModule[] {
  return modules
    .filter(({ from }) => !isBundle || !USERS.test(from))
    .map((module) => (BUNDLED.test(module.from) ? { ...module, from: '.application' } : module));
}
