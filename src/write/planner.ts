import { join } from 'node:path';
import {
  addHashes,
  hashOf,
  indentOf,
  type Manifest,
  parseManifest,
  withUnixLineEnds,
} from './manifest.js';
import type { OutputFile } from './output-file.js';
import { type Entry, OutputFolder } from './output-folder.js';
import { fold, foldersOf, MANIFEST, pathProblem } from './paths.js';
import type { Draft, Plan, Work } from './plan.js';

/** One look at an output folder, which decides the fate of each file. */
export class Planner {
  readonly plan: Plan;
  private readonly work: Work;
  private readonly folder: OutputFolder;
  private readonly manifestText: string | undefined;
  /** By folded path, since a file keeps its history when only the case of its name changes. */
  private readonly hashes: Manifest = new Map();
  /** The inode of each file to be removed, by folded path. */
  private readonly removed = new Map<string, number>();

  constructor(dir: string, drafts: Draft[], force: boolean) {
    this.folder = new OutputFolder(dir);
    this.manifestText = this.folder.read(MANIFEST);
    const { owned, intact } = parseManifest(this.manifestText ?? '', join(dir, MANIFEST));
    for (const [path, hashes] of owned) addHashes(this.hashes, fold(path), hashes);

    const [interim, final]: [Manifest, Manifest] = [new Map(), new Map()];
    this.work = { drafts, force, interim, final, manifestFresh: false, vacated: new Set() };
    this.work.indent = indentOf(this.manifestText ?? '');
    this.plan = { dir, files: [], blocked: [], warnings: [], work: this.work };

    const ignored = this.folder.readIgnored();
    const wanted = new Set(drafts.map((draft) => draft.file.path));
    for (const path of owned.keys()) {
      if (!wanted.has(path) && this.isSafe(path) && !ignored(path)) this.prune(path);
    }
    for (const draft of drafts) if (!ignored(draft.file.path)) this.place(draft);

    this.work.manifestFresh =
      intact &&
      owned.size === final.size &&
      [...final].every(([path, hashes]) => owned.get(path)?.join() === hashes.join());
  }

  /** Whether another run changed the manifest while this one was looking. */
  get overtaken(): boolean {
    return this.folder.read(MANIFEST) !== this.manifestText;
  }

  private isSafe(path: string): boolean {
    const problem = pathProblem(path);
    if (problem) {
      const message = `The manifest's entry ${JSON.stringify(path)} is dropped: ${problem}.`;
      this.warn('invalid-manifest-entry', MANIFEST, message);
    }
    return !problem;
  }

  private prune(path: string): void {
    const entry = this.folder.find(path);
    if (entry && entry.path !== path) return;
    for (const folder of foldersOf(path)) this.work.vacated.add(folder);
    // The manifest lists the file until its folders are removed too, in case the run is killed.
    this.work.interim.set(path, this.hashes.get(fold(path)) ?? []);
    const before = this.folder.read(path, entry);
    if (!entry || before === undefined) return;

    if (this.isUnedited(path, hashOf(before))) {
      this.removed.set(fold(path), entry.stats.ino);
      this.plan.files.push({ path, status: 'removed', before });
    } else if (this.work.force) {
      this.work.interim.delete(path);
      this.warn(
        'file-released',
        path,
        `${path} is no longer generated. You edited it, so it stays, and is yours now.`,
      );
    } else {
      this.plan.blocked.push({ path, reason: 'abandoned', before });
    }
  }

  private place({ file, bytes: after, hash }: Draft): void {
    const { path } = file;
    if (file.ownership === 'generated') {
      this.work.final.set(path, [hash]);
      this.work.interim.set(path, [hash]);
    }
    const entry = this.folder.find(path);
    if (!entry || this.willBeGone(entry)) {
      this.plan.files.push({ path, status: 'created', after });
    } else if (entry.path !== path || !(entry.stats.isFile() || entry.stats.isSymbolicLink())) {
      this.plan.blocked.push({ path, reason: 'obstructed', obstacle: entry.path, after });
    } else if (file.ownership === 'generated') {
      this.replace(entry, after, hash, file.holdsEdits);
    } else {
      this.share(entry, file);
    }
  }

  /** Whether pruning clears this place. The inode tells if two spellings name one file. */
  private willBeGone(entry: Entry): boolean {
    const isRemoved = ({ path, stats }: Entry): boolean =>
      this.removed.size > 0 && this.removed.get(fold(path)) === stats.ino;
    if (!entry.stats.isDirectory()) return isRemoved(entry);

    const tree = [...this.folder.walk(entry.path), entry];
    if (!tree.every((inner) => inner.stats.isDirectory() || isRemoved(inner))) return false;
    for (const { path, stats } of tree) if (stats.isDirectory()) this.work.vacated.add(path);
    return true;
  }

  private replace(entry: Entry, after: Buffer, hash: string, holdsEdits = false): void {
    const { path } = entry;
    const before = this.folder.read(path, entry);
    const found =
      before === undefined ? undefined : before === String(after) ? hash : hashOf(before);
    if (found === hash) {
      this.plan.files.push({ path, status: 'unchanged' });
    } else if (this.work.force || (found && (holdsEdits || this.isUnedited(path, found)))) {
      if (found) addHashes(this.work.interim, path, [found]);
      const mode = found ? { mode: entry.stats.mode } : {};
      this.plan.files.push({ path, status: 'updated', before, after, ...mode });
    } else {
      const reason = found && this.hashes.has(fold(path)) ? 'edited' : 'unowned';
      this.plan.blocked.push({ path, reason, before, after });
    }
  }

  /** An existing file that is the user's: left alone, or merged into. */
  private share(entry: Entry, file: OutputFile): void {
    const { path } = entry;
    const before = file.ownership === 'merged' ? this.folder.read(path, entry) : undefined;
    // Writing back text that did not decode would destroy the bytes behind it.
    if (before === undefined || before.includes('\uFFFD')) {
      if (file.ownership === 'merged') {
        this.warn(
          'merge-by-hand',
          path,
          `${path} is left as it is, being a symbolic link or not UTF-8.`,
        );
      }
      this.plan.files.push({ path, status: 'unchanged' });
      return;
    }
    const existing = withUnixLineEnds(before);
    const { content, advice } = file.merge?.(existing) ?? { content: existing };
    if (advice) this.warn('merge-by-hand', path, advice);
    if (content === existing) {
      this.plan.files.push({ path, status: 'unchanged' });
    } else {
      const after = existing === before ? content : content.replace(/\r?\n/g, '\r\n');
      this.plan.files.push({ path, status: 'updated', before, after, mode: entry.stats.mode });
    }
  }

  private isUnedited(path: string, hash: string): boolean {
    return this.hashes.get(fold(path))?.includes(hash) ?? false;
  }

  private warn(code: string, path: string, message: string): void {
    this.plan.warnings.push({
      severity: 'warning',
      code,
      message,
      file: join(this.plan.dir, path),
    });
  }
}
