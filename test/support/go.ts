import { execa } from 'execa';
import { findProgram, lacks } from './toolchain.js';

/** The oldest Go that the SDK promises. With it in go.mod, `go vet` refuses a newer library. */
export const GO_MOD = 'module example.test/app\n\ngo 1.23\n';

export function lacksGo() {
  return lacks('Go', findProgram('go') && findProgram('gofmt'));
}

/** Runs the go command, which may download nothing. A failure is a result, not a throw. */
export function go(cwd: string, args: string[]) {
  const env = { GOPROXY: 'off', GOWORK: 'off', GOFLAGS: '-buildvcs=false -trimpath' };
  return execa('go', args, { cwd, env, reject: false, all: true });
}

/** What gofmt would change in a folder. Empty is a pass. */
export async function formatComplaints(cwd: string) {
  const { all, failed } = await execa('gofmt', ['-d', '.'], { cwd, reject: false, all: true });
  return all || (failed ? 'gofmt failed, and printed nothing.' : '');
}

/** What `go vet` and gofmt have against a module. Empty is a pass. */
export async function goComplaints(cwd: string) {
  const { all, failed } = await go(cwd, ['vet', './...']);
  if (all || failed) return all.replace(/^#.*\n/gm, '') || 'go vet failed, and printed nothing.';
  return formatComplaints(cwd);
}
