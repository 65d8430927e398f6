import { type Layer, upstreamOf } from '../pack/layers.js';
import { lineage } from '../pack/load.js';
import { isTemplate, type PackSource, type Source } from '../pack/sources.js';
import { partialsCalledIn } from '../render/partials.js';
import { type Base, readBase } from './bases.js';
import { markerLine, retained } from './merge.js';
import { isSupport, isUsed } from './usage.js';

export type OverrideState =
  | 'current'
  | 'outdated'
  | 'conflict'
  | 'wrapper'
  | 'untracked'
  | 'renamed'
  | 'removed'
  | 'foreign'
  | 'added'
  | 'unused';

/** A file of the user's folder, and how it stands to the pack. */
export interface Override {
  layer: Layer;
  /** The layer's templates folder, which is known to exist. */
  folder: string;
  source: Source;
  /** With an add-on's name before it. */
  name: string;
  state: OverrideState;
  base?: Base;
  /** The pack's version. Where the pack has renamed it, it has the new name. */
  upstream?: PackSource;
}

export function overridesOf(layer: Layer): Override[] {
  const { folder, prefix } = layer;
  if (folder === undefined) return [];
  return layer.overrides.flatMap((source) => {
    const upstream = upstreamOf(layer, source.name) ?? movedVersion(layer, source.name);
    if (!upstream && isSupport(source, layer)) return [];
    const base = readBase(folder, source.name);
    const state = stateOf(layer, source, base, upstream);
    return { layer, folder, source, name: prefix + source.name, state, base, upstream };
  });
}

function stateOf(layer: Layer, source: Source, base?: Base, upstream?: Source): OverrideState {
  if (markerLine(source.text) !== undefined) return 'conflict';
  const packs = [layer, layer.host].flatMap((candidate) =>
    candidate ? lineage(candidate.pack) : [],
  );
  if (base && !packs.some(({ name }) => name === base.pack)) return 'foreign';
  if (upstream && upstream.name !== source.name) return 'renamed';
  if (!upstream) return base ? 'removed' : isUsed(source, layer) ? 'added' : 'unused';
  // What a wrapper does not copy, it gets from the pack's current version.
  const wraps = isTemplate(source.name) && partialsCalledIn(source.text).includes('original');
  if (wraps && retained(base?.text ?? '', source.text) <= 0.5) return 'wrapper';
  if (!base) return 'untracked';
  return base.text === upstream.text ? 'current' : 'outdated';
}

function movedVersion(layer: Layer, name: string): PackSource | undefined {
  const renames = lineage(layer.pack).flatMap(({ manifest }) =>
    Object.entries(manifest.renamed ?? {}),
  );
  const [, to] = renames.find(([from]) => from === name) ?? [];
  return to === undefined ? undefined : upstreamOf(layer, to);
}
