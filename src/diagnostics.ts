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
  /** Marks a warning that `strict` lets pass, so that a new check breaks no build that passed. */
  advisory?: boolean;
}

/** Whether a run with these diagnostics fails. */
export function fails(diagnostics: Diagnostic[], strict: boolean | undefined): boolean {
  return diagnostics.some(
    ({ severity, advisory }) => severity === 'error' || (strict && !advisory),
  );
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
