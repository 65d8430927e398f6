import { SdkpressError } from '../../diagnostics.js';
import { limits } from '../../parse/limits.js';
import { tooLarge } from './source.js';

const stderrLinesShown = 10;

/** What a program prints, run without a shell. Its arguments may be secret and are never shown. */
export async function readCommand(
  [program = '', ...args]: string[],
  cwd: string,
  name: string,
): Promise<Uint8Array> {
  const fail = (message: string, fix?: string) =>
    new SdkpressError({ code: 'command-failed', message, fix, file: name });
  if (program === '') throw fail('The input command names no program.');
  const { execa } = await import('execa');
  const result = await execa(program, args, {
    cwd,
    preferLocal: true,
    stdin: 'ignore',
    encoding: 'buffer',
    stripFinalNewline: false,
    maxBuffer: limits.bytes,
    reject: false,
  });
  if (!result.failed) return result.stdout;
  if (result.isMaxBuffer) throw tooLarge(name);
  if (result.exitCode === undefined && result.signal === undefined) {
    throw fail(
      `Could not start "${program}": ${result.code === 'ENOENT' ? 'not found' : result.code}.`,
      'Give the program and each argument as separate items. No shell is used.',
    );
  }
  const ending = result.signal ? `was ended by ${result.signal}` : `exited with ${result.exitCode}`;
  const said = Buffer.from(result.stderr).toString().trim().split('\n').slice(-stderrLinesShown);
  throw fail([`The command "${program}" ${ending}.`, ...said].join('\n').trim());
}
