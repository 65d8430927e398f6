import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { unique } from '../collections.js';
import { type Job, type Selection, selectJobs } from '../config/select.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import { displayPath } from '../display-path.js';
import { gatherEvidence, type Sources } from '../mend/evidence/gather.js';
import { type Mending, mendDocument } from '../mend/mend.js';
import { newOverlay, withActions } from '../mend/overlay-text.js';
import { seenIn, withSeen } from '../mend/seen.js';
import { SpecView } from '../mend/spec-view.js';
import { buildModel } from '../model/build.js';
import { decodeText } from '../parse/decode.js';
import { renamePatiently } from '../rename.js';
import { bundleSpec, upgradeSpec } from '../spec/load.js';
import { applyOverlays, readOverlay } from '../spec/overlay.js';
import { readInput } from '../spec/read/input.js';

export interface MendOptions
  extends Sources,
    Pick<Selection, 'input' | 'config' | 'target' | 'cwd'> {
  /** The overlay to write, or to add to. */
  output?: string;
  /** Writes nothing, and fails if anything would change. */
  check?: boolean;
}

export interface MendResult extends Pick<Mending, 'changes' | 'enumValues'> {
  ok: boolean;
  replies: number;
  operations: number;
  /** Entries for the API's host that fit no operation. */
  unmatched: number;
  /** The overlay's path, if it was written. */
  written?: string;
  /** What the config needs, if it does not list the overlay yet. */
  configLine?: string;
  diagnostics: Diagnostic[];
}

const DEFAULT_OUTPUT = 'fixes.yaml';

/** Writes an overlay that makes a spec agree with real replies. */
export async function mend(options: MendOptions): Promise<MendResult> {
  const cwd = resolve(options.cwd ?? '.');
  const job = await jobOf(options);
  const { reading } = (options.target === undefined ? undefined : job.targets[0]) ?? job;
  const output = resolve(cwd, options.output ?? DEFAULT_OUTPUT);
  // New actions go at the end of the output, so they see no overlay that follows it.
  const place = reading.overlays.indexOf(output);
  const before = place < 0 ? reading.overlays : reading.overlays.slice(0, place);
  const isUsed = place >= 0 || options.output !== undefined || !options.check;
  const all = isUsed && existsSync(output) ? [...before, output] : before;

  const input = await readInput(job.input, job.baseDir);
  const bundled = await bundleSpec(input, { ...job, specVersion: reading.specVersion });
  const given = await applyOverlays(bundled, before);
  const spec = await applyOverlays(given, all.slice(before.length));
  const { model } = buildModel(upgradeSpec(spec));
  const address = typeof job.input === 'string' ? job.input : Object(job.input).url;
  const specUrl = /^https?:/i.test(address) ? new URL(address) : undefined;
  const api = { model, view: new SpecView(given.document), specUrl };
  const { replies, unmatched, warnings } = gatherEvidence(options, api, cwd);

  const seen = new Set<string>();
  for (const path of all)
    for (const id of seenIn((await readOverlay(path)).value, displayPath(path, cwd))) seen.add(id);
  const earlier = model.operations.filter(({ id }) => seen.has(id));
  const { actions, changes, enumValues } = mendDocument(spec.document, replies, earlier);
  const operations = unique(replies.map(({ operation }) => operation.id));
  const isWritten = actions.length > 0 && !options.check;
  if (isWritten) {
    const firstSeen = operations.filter((id) => !seen.has(id));
    await save(withSeen(actions, firstSeen), output, displayPath(output, cwd));
  }
  const listed = [...reading.overlays, output].map((path) =>
    JSON.stringify(relative(job.configDir, path).replaceAll('\\', '/')).replace(
      /^"([\w./-]+)"$/,
      '$1',
    ),
  );
  const needsLine = place < 0 && !options.check && existsSync(output);
  return {
    ok: !options.check || actions.length === 0,
    replies: replies.length,
    operations: operations.length,
    unmatched,
    changes: changes.filter(
      (change, at) =>
        changes.findIndex(
          (other) => other.pointer === change.pointer && other.description === change.description,
        ) === at,
    ),
    enumValues,
    written: isWritten ? output : undefined,
    configLine: needsLine ? `overlays: [${listed.join(', ')}]` : undefined,
    diagnostics: [...spec.diagnostics, ...warnings],
  };
}

async function jobOf({ input, config, target, cwd, output }: MendOptions): Promise<Job> {
  // As for `generate`, a spec and an output leave a nearby config out of it.
  const isComplete = [input, output].every(Boolean) && config === undefined && target === undefined;
  const [job, other] = await selectJobs({ input, config: isComplete ? {} : config, target, cwd });
  if (job && !other) return job;
  throw new SdkpressError({
    code: 'ambiguous-api',
    message: 'The config has several APIs.',
    fix: 'Choose one by naming any of its targets with --target.',
  });
}

async function save(
  actions: Parameters<typeof newOverlay>[0],
  path: string,
  file: string,
): Promise<void> {
  const old = existsSync(path) ? readFileSync(path) : undefined;
  const text = old ? await withActions(decodeText(old), actions, file) : newOverlay(actions, file);
  try {
    const real = old ? realpathSync(path) : path;
    const draft = `${real}.${process.pid}.tmp`;
    mkdirSync(dirname(real), { recursive: true });
    writeFileSync(draft, old?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
    renamePatiently(draft, real);
  } catch (error) {
    const message = `${file} cannot be written (${(error as NodeJS.ErrnoException).code}).`;
    throw new SdkpressError({ code: 'unwritable-file', message, fix: 'Check the path.', file });
  }
}
