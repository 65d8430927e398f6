import { looseName, pascalCase } from '../../names/casing.js';
import type { MigratedTarget, Migration } from '../migration.js';
import { githubUrl } from '../packages.js';
import type { Setting } from '../setting.js';

export function readTargets(migration: Migration, config: Setting): void {
  const name =
    config.at('client_settings', 'default_client_name').text() ??
    config.at('organization', 'name').text();
  for (const setting of config.at('targets').entries()) {
    const { key } = setting;
    const target = migration.addTarget(key === 'node' ? 'typescript' : key, setting);
    if (!target) continue;
    setting.at('edition').take();
    const packageName = setting.at('package_name').text();
    const repository = githubUrl(setting.at('production_repo').text());
    const clientName = name && pascalCase(name);
    const byLanguage: Record<string, () => MigratedTarget['options']> = {
      node: () => ({ clientName, packageName }),
      // These two take the last path value by position, and the others by name.
      typescript: () => ({ clientName, packageName, pathArguments: 'last' }),
      python: () => ({
        clientName,
        packageName: setting.at('project_name').text() ?? packageName,
        namespace: packageName?.replaceAll('-', '_'),
        pathArguments: 'last',
      }),
      go: () => ({ namespace: packageName && looseName(packageName) }),
      java: () => ({
        clientName: clientName && `${clientName}Client`,
        packageName,
        namespace: setting.at('reverse_domain').text(),
      }),
      kotlin: () => ({ packageName, namespace: setting.at('reverse_domain').text() }),
      swift: () => ({ packageName }),
      rust: () => ({ packageName }),
    };
    Object.assign(target.options, byLanguage[key]?.(), { repository });
  }
}
