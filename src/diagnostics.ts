/** One finding: what is wrong, where, and how to get past it. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  /** A stable kebab-case name for this kind of finding. */
  code: string;
  message: string;
  fix?: string;
  /** A JSON pointer into the spec or config, such as `#/paths/~1pets/get`. */
  pointer?: string;
  file?: string;
  line?: number;
  column?: number;
}

export type Finding = Omit<Diagnostic, 'severity'>;

/** A run that could not go on because of its input. Anything else that is thrown is a bug. */
export class SdkpressError extends Error {
  override readonly name = 'SdkpressError';
  readonly diagnostics: Diagnostic[];

  /** A pack has its own copy of this class, and its errors count too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'SdkpressError' && 'diagnostics' in value;
  }

  constructor(findings: Finding | Finding[]) {
    const list = [findings].flat();
    super(list.map((finding) => finding.message).join('\n'));
    this.diagnostics = list.map((finding) => ({ ...finding, severity: 'error' }));
  }
}
