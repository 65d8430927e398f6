// Makes the wire suite's calls, and prints what came of each. For an SDK in another language,
// start a program here that does so, with `stdio: 'inherit'`.
import { join } from 'node:path';

async function outcomeOf({ output, model }, options, call) {
  try {
    if (call.mode !== 'plain')
      throw new Error(`The SDK has no calls of the mode ${call.mode} yet.`);
    const { createClient } = await import(join(output, 'client.mjs'));
    const { group, name } = model.operations.find(({ id }) => id === call.op);
    const holder = (group?.split('.') ?? []).reduce(
      (outer, key) => outer[key],
      createClient(options),
    );
    return { value: await holder[name](call) };
  } catch ({ message, status, body }) {
    const side = status >= 500 ? 'server' : 'client';
    return {
      error: status ? { kind: 'http', message, status, side, body } : { kind: 'other', message },
    };
  }
}

export default async function run({ sdks, cases }) {
  const play = async ({ id, spec, client, calls }) => {
    const outcomes = [];
    for (const [at, call] of calls.entries()) {
      const body = call.bodyFrom === undefined ? call.body : outcomes[call.bodyFrom].value;
      outcomes.push(await outcomeOf(sdks[spec], client, { ...call, body }));
      console.log(JSON.stringify({ case: id, call: at, ...outcomes[at] }));
    }
  };
  await Promise.all(cases.map(play));
}
