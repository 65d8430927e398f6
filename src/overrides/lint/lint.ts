import { type Diagnostic, fails } from '../../diagnostics.js';
import type { Layer } from '../../pack/layers.js';
import { lineage } from '../../pack/load.js';
import { shownPath } from '../../pack/shown-path.js';
import { isTemplate } from '../../pack/sources.js';
import { diagnose } from '../audit.js';
import type { TemplateResult, TemplateSelection } from '../job.js';
import { overridesOf } from '../overrides.js';
import { selectLayers } from '../select.js';
import { Findings } from './findings.js';
import { checkRule } from './rules.js';
import { PLAIN, UNKNOWN, withFields } from './shape.js';
import { type View, viewOf } from './view.js';
import { Walker } from './walker.js';

export async function lint(
  options: TemplateSelection & { strict?: boolean },
): Promise<TemplateResult> {
  const found: Diagnostic[] = [];
  for (const { layers } of await selectLayers(options)) {
    found.push(...layers.flatMap(overridesOf).flatMap(diagnose));
    found.push(...(await lintLayers(layers)).diagnostics);
  }
  const diagnostics = [
    ...new Map(found.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values(),
  ];
  const ok = !fails(diagnostics, options.strict);
  return { ok, diagnostics };
}

/** For `generate`, where such a field would be written as nothing, or as `undefined`. */
export async function unknownFields(layers: Layer[]): Promise<Diagnostic[]> {
  const files = layers.flatMap(({ overrides }) => overrides.map(({ path }) => shownPath(path)));
  return (await lintLayers(layers)).diagnostics
    .filter(({ code, file = '' }) => code === 'unknown-field' && files.includes(file))
    .map((diagnostic) => ({ ...diagnostic, severity: 'warning', advisory: true }));
}

/** Checks a pack and its add-ons. Each one's walker knows what its templates see. */
export async function lintLayers(
  layers: Layer[],
): Promise<{ diagnostics: Diagnostic[]; walkers: Walker[] }> {
  const [findings, warnings, walkers] = [new Findings(), [] as Diagnostic[], [] as Walker[]];
  let host: View | undefined;
  for (const layer of layers) {
    const view = await viewOf(layer, host, warnings);
    host ??= view;
    walkers.push(await lintLayer(layer, view, findings));
  }
  return { diagnostics: [...warnings, ...findings.all()], walkers };
}

async function lintLayer(layer: Layer, view: View, findings: Findings): Promise<Walker> {
  const { pack, sources, files } = layer;
  const walker = new Walker(sources, view, findings);
  for (const rule of files) await checkRule(rule, { layer, view, walker, findings });

  const [firstCall] = sources.get(pack.project.firstCall ?? '') ?? [];
  const withOutput = withFields(view.root, { output: PLAIN, importPath: PLAIN });
  if (firstCall) walker.start(firstCall, withOutput, withOutput);

  const [imports] = sources.get('partials/imports.hbs') ?? [];
  const user = [...walker.reached.keys()].find(({ text }) => /\{\{~?\s*importBlock\b/.test(text));
  if (imports) {
    walker.start(imports, view.imports);
  } else if (user) {
    const line = user.text.split('\n').findIndex((text) => text.includes('importBlock')) + 1;
    const message = 'There is no partial "imports", which {{importBlock}} needs.';
    findings.add(
      { path: user.path, line },
      { code: 'unknown-partial', message, fix: 'Add partials/imports.hbs.' },
    );
  }

  // Where no context is known, a template's syntax, helpers and partials can still be checked.
  const packs = lineage(pack).map(({ name }) => name);
  for (const [name, [source]] of sources) {
    if (!source || !isTemplate(name) || walker.reached.has(source)) continue;
    if (layer.overrides.includes(source) || packs.includes(source.pack ?? ''))
      walker.start(source, UNKNOWN);
  }
  return walker;
}
