import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { type Selection, selectJobs } from '../config/select.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import { isInside } from '../display-path.js';
import { originOf } from '../overrides/line-origin.js';
import { purposeOf } from '../overrides/purposes.js';
import { readLayers } from '../pack/layers.js';
import { loadPacks } from '../pack/target-packs.js';
import { allFileJobs } from '../render/file-rules.js';
import { pathWriter, preparePacks, renderPack } from '../render/render.js';
import { Tracer } from '../render/trace.js';
import { MANIFEST } from '../write/paths.js';
import { LoadedApi } from './loaded-api.js';
import { readyPacks } from './packs.js';

export interface WhichResult {
  ok: boolean;
  /** The innermost first, and then each that called it. */
  templates: { name: string; path: string; purpose: string; isOverride: boolean }[];
  /** The command that copies the first into the templates folder, unless it is there. */
  eject?: string;
  diagnostics: Diagnostic[];
}

function refuse(message: string, fix: string): never {
  throw new SdkpressError({ code: 'unknown-line', message, fix });
}

function outputOf(path: string): string | undefined {
  const folder = dirname(path);
  if (existsSync(join(folder, MANIFEST))) return folder;
  return folder === path ? undefined : outputOf(folder);
}

/** Which templates wrote a line of a generated file. `place` is `FILE:LINE`, or a file alone. */
export async function which(place: string, selection: Selection): Promise<WhichResult> {
  const [, typed = place, number] = /^(.*?):(\d+)(?::\d+)?$/.exec(place) ?? [];
  const file = resolve(selection.cwd ?? '.', typed);
  if (!existsSync(file)) refuse(`${typed} does not exist.`, 'Generate first, and give FILE:LINE.');
  const lines = readFileSync(file, 'utf8').split('\n');
  if (Number(number) < 1 || Number(number) > lines.length)
    refuse(`${typed} has no line ${number}.`, 'Give FILE:LINE.');
  // A spec on the command line may come with no config that names the output.
  const output =
    selection.output ??
    (selection.input === undefined || selection.target ? undefined : outputOf(file));
  const jobs = await selectJobs({ ...selection, output });
  const [job, target] =
    jobs
      .flatMap((own) => own.targets.map((one) => [own, one] as const))
      .find(([, { output }]) => isInside(output, file)) ??
    refuse(
      `${typed} is in no target's output.`,
      'Pass the spec and the flags that you gave to `generate`.',
    );
  const path = relative(target.output, file).replaceAll(sep, '/');
  const packs = await loadPacks(target);
  const { model } = (await LoadedApi.load({ ...job, targets: [target] })).first.models.forTarget(
    target,
  );
  const layers = await readLayers(packs, target);
  for (const [at, pack] of preparePacks(model, await readyPacks(target, packs), []).entries()) {
    const fileJob = allFileJobs(pack.files, pack.view, pack.sources, pathWriter(pack)).find(
      (own) => own.path === path,
    );
    const layer = layers[at];
    if (!fileJob || !layer) continue;
    const tracer = new Tracer();
    renderPack({ ...pack, files: [fileJob.rule] }, tracer, path);
    const traces = tracer.files.get(path) ?? [];
    const found = number ? originOf(lines, Number(number), traces) : traces.slice(0, 1);
    const sources = 'runtime' in fileJob ? [fileJob.runtime] : found.map(({ source }) => source);
    if (sources.length === 0)
      refuse(
        `No template writes line ${number} of ${typed}.`,
        'It is an edit, or the SDK is out of date.',
      );
    const templates = sources.map(({ name, path: own, pack: owner }) => ({
      name: layer.prefix + name,
      path: own,
      purpose: purposeOf(name, layer),
      isOverride: owner === undefined,
    }));
    const flags = [
      job.targets.length > 1 || jobs.length > 1
        ? `--target ${target.name}`
        : selection.pack && `--pack ${selection.pack}`,
      (target.templates === undefined || selection.templates) &&
        `--templates ${selection.templates ?? 'my-templates'}`,
    ];
    const command = ['sdkpress templates eject', templates[0]?.name, ...flags]
      .filter(Boolean)
      .join(' ');
    return {
      ok: true,
      templates,
      eject: templates[0]?.isOverride ? undefined : command,
      diagnostics: [],
    };
  }
  return refuse(`No template writes ${typed}.`, 'Pass the flags that you gave to `generate`.');
}
