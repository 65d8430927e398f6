/** A rendered file, on its way to the output folder. */
export interface OutputFile {
  /** Relative to the output folder, with `/` separators. */
  path: string;
  /** Text, which may be in UTF-8 already. */
  content: string | Buffer;
  /**
   * - `generated`: owned by sdkpress, replaced and pruned while unedited.
   * - `once`: written when missing, and the user's from then on.
   * - `merged`: shared with the user (package.json, a lock file); `merge` updates an existing
   *   one, and it is never pruned or forced.
   */
  ownership: 'generated' | 'once' | 'merged';
  /** For a `generated` file that the run has read: edits are in `content`, and so do not block it. */
  holdsEdits?: boolean;
  merge?(existing: string): Merged;
}

export interface Merged {
  content: string;
  /** What could not be merged, and the user should add by hand. */
  advice?: string;
}
