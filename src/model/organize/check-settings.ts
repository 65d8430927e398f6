import { groupBy } from '../../collections.js';
import { isObject } from '../../json.js';
import { looseName } from '../../names/casing.js';
import { suggest } from '../../nearest.js';
import type { Findings } from '../findings.js';
import type { ModelSettings } from '../settings.js';
import type { ViewModel } from '../view-model.js';

/** Reports settings that name nothing in the API, or that cannot all hold. */
export function checkSettings(
  shaping: ModelSettings,
  model: Pick<ViewModel, 'operations' | 'types'>,
  routes: string[],
  findings: Findings,
): void {
  const lenient = Array.isArray(shaping.responses) ? shaping.responses : undefined;
  if (!shaping.naming && !shaping.pagination && !lenient) return;
  const operations = new Set(model.operations.map(({ id }) => id));
  const types = new Set(model.types.map(({ id }) => id));
  const tables = [
    ['naming.operations', shaping.naming?.operations, new Set([...operations, ...routes])],
    ['naming.types', shaping.naming?.types, types],
    ['pagination', shaping.pagination, operations],
    ['responses', Object.fromEntries(lenient?.map((id) => [id, true]) ?? []), types],
  ] as const;
  for (const [setting, table, ids] of tables) {
    for (const [id, value] of Object.entries(table ?? {})) {
      const name = setting === 'naming.operations' && isObject(value) ? value.name : value;
      if (!ids.has(id)) {
        const message = `"${id}" under ${setting} matches nothing in the spec.`;
        findings.warn('unmatched-setting', undefined, message, suggest(id, ids));
      } else if (typeof name === 'string' && looseName(name) === '') {
        const message = `The name for "${id}" under ${setting} has no letters or digits.`;
        findings.error('invalid-alias', undefined, message, 'Choose another name.');
      }
    }
  }
  const aliases = Object.entries(shaping.naming?.types ?? {}).filter(([id]) => types.has(id));
  for (const rivals of groupBy(aliases, ([, name]) => looseName(name)).values()) {
    if (rivals.length < 2) continue;
    const ids = rivals.map(([id]) => `"${id}"`).join(' and ');
    const message = `naming.types gives ${ids} the same name.`;
    findings.error('invalid-alias', undefined, message, 'Give each its own.');
  }
}
