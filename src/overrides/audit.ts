import { type Diagnostic, type Finding, SdkpressError } from '../diagnostics.js';
import { FILES_YAML, type Layer, upstreamOf } from '../pack/layers.js';
import { shownPath } from '../pack/shown-path.js';
import { basePath } from './bases.js';
import { markerLine, retained } from './merge.js';
import { type Override, overridesOf } from './overrides.js';
import { nearestName, packNames } from './usage.js';

const UPGRADE = 'Run `sdkpress templates upgrade`.';

/** The warnings about a layer's overrides. One with an open conflict cannot be rendered. */
export function admitOverrides(layer: Layer): Diagnostic[] {
  const found = overridesOf(layer).flatMap(diagnose);
  const errors = found.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new SdkpressError(errors);
  return found;
}

export function diagnose(override: Override): Diagnostic[] {
  const finding = findingOf(override);
  if (!finding) return [];
  const severity = override.state === 'conflict' ? 'error' : 'warning';
  return [{ severity, ...finding, file: shownPath(override.source.path) }];
}

function findingOf(override: Override): Finding | undefined {
  const { layer, source, name, state, base, upstream } = override;
  const pack = `The pack "${layer.pack.name}"`;
  switch (state) {
    case 'conflict':
      return {
        code: 'override-conflict',
        message: `The override ${name} has an unresolved conflict.`,
        fix: 'Keep what you want of each side, and delete the lines with markers.',
        line: markerLine(source.text),
      };
    case 'outdated': {
      const message = `${pack} has changed ${name} since your override was made from it.`;
      return { code: 'override-outdated', message, fix: UPGRADE };
    }
    case 'renamed': {
      const message = `${pack} has renamed ${name} to ${layer.prefix}${upstream?.name}.`;
      return { code: 'override-outdated', message, fix: UPGRADE };
    }
    case 'removed': {
      const message = `${pack} no longer has ${name}, which your override was made from.`;
      return { code: 'override-outdated', message, fix: fixForRemoved(override) };
    }
    case 'foreign':
      return {
        code: 'override-of-other-pack',
        message: `The override ${name} was made for the pack "${base?.pack}", not "${layer.pack.name}".`,
        fix: 'Give each pack a templates folder of its own.',
      };
    case 'unused': {
      const match = nearestName(source.name, layer);
      const message = `${name} matches no file of the pack "${layer.pack.name}", and nothing uses it.`;
      const guess = match
        ? `Did you mean "${layer.prefix}${match}"?`
        : 'See `sdkpress templates list`.';
      return {
        code: 'override-unused',
        message,
        fix: `${guess} A new file goes in ${FILES_YAML}.`,
      };
    }
    default:
      return undefined;
  }
}

/** A similar file is only suggested: two partials may have the same text and different jobs. */
function fixForRemoved({ layer, folder, source, base }: Override): string {
  const pathOf = (name: string): string => shownPath(basePath(folder, name));
  const [best] = packNames(layer)
    .map((name) => {
      const [was, is] = [base?.text ?? '', upstreamOf(layer, name)?.text ?? ''];
      return { name, likeness: Math.min(retained(was, is), retained(is, was)) };
    })
    .filter(({ likeness }) => likeness >= 0.5)
    .sort((a, b) => b.likeness - a.likeness);
  const drop = `Delete ${pathOf(source.name)}, and the override too unless you still use it.`;
  if (!best) return drop;
  return `${drop} Or, if it has become ${layer.prefix}${best.name}, move the override there and its base to ${pathOf(best.name)}, and upgrade.`;
}
