import type { Diagnostic } from '../diagnostics.js';
import type { Manifest } from './manifest.js';
import type { OutputFile } from './output-file.js';

/** What a run would do to one output folder. */
export interface Plan {
  /** An absolute path. */
  dir: string;
  /** Sorted by path. Blocked files, and those in `.sdkpressignore`, are not among them. */
  files: PlannedFile[];
  blocked: BlockedFile[];
  warnings: Diagnostic[];
  /** What `applyPlan` works from. */
  work: Work;
}

/** A file's text now and after the run. Each is absent where there is no file. */
export interface Change {
  path: string;
  before?: string | undefined;
  after?: string | Buffer | undefined;
}

export interface PlannedFile extends Change {
  status: 'created' | 'updated' | 'unchanged' | 'removed';
  /** The permissions of the file that is replaced. */
  mode?: number;
}

export interface BlockedFile extends Change {
  /**
   * - `edited`: ours, but changed since it was written.
   * - `abandoned`: edited, and no longer generated.
   * - `unowned`: a file or link that we did not write.
   * - `obstructed`: `obstacle` is a folder where a file goes, or no folder where one is needed.
   */
  reason: 'edited' | 'abandoned' | 'unowned' | 'obstructed';
  obstacle?: string;
}

export interface Draft {
  file: OutputFile;
  /** Its content, encoded once for both hashing and writing. */
  bytes: Buffer;
  hash: string;
}

export interface Work {
  drafts: Draft[];
  force: boolean;
  /** Holds during the run: each file counts as ours both as it is and as it will be. */
  interim: Manifest;
  final: Manifest;
  /** Whether the manifest on disk says the same as `final`. */
  manifestFresh: boolean;
  /** The manifest keeps the indentation that a formatter gave it. */
  indent?: string | undefined;
  /** Folders that go if pruning leaves them empty. */
  vacated: Set<string>;
}
