import { writeReferenceModule } from '../../python/reference.js';
import { writeFiles } from '../../support/paths.js';
import { buildErrors, lintErrors, mypyErrors, python } from '../../support/python.js';
import { driverSource, type ReplyDecoder } from '../replies/decode.js';
import type { Generated } from '../worker.js';

// Only an operation's plain method, and its siblings for other media types, name `request_options`
// in their signatures. Those siblings call `accepting`.
const COUNT = `
import functools, inspect, sdk

def count(group):
    total = 0
    for name, member in vars(type(group)).items():
        if isinstance(member, functools.cached_property):
            total += count(getattr(group, name))
        elif inspect.isfunction(member) and ".runtime." not in member.__module__:
            is_sibling = "accepting" in inspect.unwrap(member).__code__.co_names
            total += "request_options" in inspect.signature(member).parameters and not is_sibling
    return total

with sdk.Client() as client:
    print(count(client))`;

export async function compile({ folder, thorough }: Generated) {
  for (const check of [lintErrors, buildErrors, ...(thorough ? [mypyErrors] : [])]) {
    const errors = await check(folder, ['sdk']);
    if (errors) return errors;
  }
  return '';
}

export function compileReference({ folder }: Generated) {
  return mypyErrors(folder, [writeReferenceModule(folder, 'sdk')]);
}

export async function countMethods({ folder }: Generated) {
  return Number((await python(folder, ['-c', COUNT], { reject: true })).stdout);
}

export const replies: ReplyDecoder = {
  async run(folder) {
    writeFiles(folder, { 'driver.py': driverSource('driver.py') });
    const { failed, all } = await python(folder, ['driver.py']);
    if (failed) throw new Error(all);
  },
};
