import { execa } from 'execa';
import { binOf, npmTool } from './tools.js';

const VERSION = '1.76.0';

/** Runs buf. A failure is a result, not a throw. */
export async function buf(cwd: string, args: string[]) {
  const program = binOf(await npmTool('@bufbuild/buf', VERSION), 'buf');
  return execa(process.execPath, [program, ...args], { cwd, reject: false, all: true });
}

/** What `buf build` says about a folder. Empty is a pass. */
export async function protoErrors(folder: string) {
  const { all, failed } = await buf(folder, ['build']);
  return failed ? all || 'buf failed, and printed nothing.' : all;
}

/** The folder's own files, as the compiler understands them. */
export async function descriptors(folder: string) {
  const flags = ['--exclude-imports', '--exclude-source-info', '--output', '-#format=json'];
  const { stdout, stderr, failed } = await buf(folder, ['build', ...flags]);
  if (failed) throw new Error(stderr);
  return JSON.parse(stdout).file;
}

/** How many operations have a method. A `…Stream` sibling shares its operation's request. */
export async function operationsIn(folder: string) {
  const services = (await descriptors(folder)).flatMap((file) => file.service ?? []);
  return new Set(services.flatMap(({ method }) => method.map((own) => own.inputType))).size;
}
