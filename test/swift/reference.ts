import { referenceCalls } from '../support/markdown.js';

/** A source file with the calls in an SDK's `api.md`. */
export function referenceSource(output: string) {
  // A function each, since one long asynchronous function is slow to compile.
  const functions = referenceCalls(output, 'swift').map((code, at) => {
    const use = code.startsWith('let result') ? '_ = result\n' : '';
    return `@available(*, deprecated)\nprivate func call${at}(api: APIClient) async throws {\n${code}${use}}\n`;
  });
  return ['import Foundation\n', ...functions].join('\n');
}
