import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate, inspect } from '../../../dist/index.js';
import type { Operation } from '../../../src/model/operation-model.js';
import { root, writeFiles } from '../../support/paths.js';
import { rawDocument } from '../../support/raw-operations.js';
import { type Example, replyExamples } from './examples.js';

/** What a module in packs/ exports as `replies`, if its SDK checks what it decodes. */
export interface ReplyDecoder {
  /** Config keys for the SDK. */
  settings?: object;
  /**
   * Builds and runs a driver in `folder`, where the SDK is `sdk`. For each entry of replies.json,
   * the driver lists in problems.json the client's error, or null. `operations` are the pack's
   * views of those that have an example.
   */
  run(folder: string, operations: never[]): Promise<void>;
}

export interface Replies {
  decoded: number;
  refused: { operation: string; name: string; problem: string }[];
  skipped: { operation: string; name: string; reason: string }[];
}

const OTHER_MEDIA_TYPE = 'It is in another media type than the plain method asks for';

export function driverSource(file: string) {
  return readFileSync(join(root, 'test/corpus/replies/drivers', file), 'utf8');
}

/** Has an SDK of its own decode the spec's reply examples. */
export async function decodeReplies(
  decoder: ReplyDecoder,
  { input, edition, pack, options, folder },
): Promise<Replies> {
  const examples = replyExamples(rawDocument(input));
  if (examples.length === 0) return { decoded: 0, refused: [], skipped: [] };

  const config = {
    input,
    edition,
    ...decoder.settings,
    targets: [{ pack, options, output: 'sdk' }],
  };
  writeFiles(folder, { 'problems.json': '' });
  await generate({ config, cwd: folder });
  const { model } = await inspect({ config, cwd: folder, target: pack });
  const byPointer = new Map(model.operations.map((own) => [own.pointer, own]));

  const skipped: Replies['skipped'] = [];
  const sent: (Example & { view: Operation })[] = [];
  for (const example of examples) {
    const view = byPointer.get(example.pointer);
    if (!view) throw new Error(`${example.operation} has an example, but no method.`);
    const reason = example.skipped ?? (isForSibling(example, view) && OTHER_MEDIA_TYPE);
    if (reason) skipped.push({ operation: example.operation, name: example.name, reason });
    else sent.push({ ...example, view });
  }
  if (sent.length === 0) return { decoded: 0, refused: [], skipped };

  const replies = sent.map(({ view, status, mediaType, body }) => ({
    id: view.id,
    status,
    mediaType,
    body,
  }));
  writeFiles(folder, { 'replies.json': JSON.stringify(replies) });
  await decoder.run(folder, [...new Set(sent.map(({ view }) => view))] as never[]);
  const problems = JSON.parse(readFileSync(join(folder, 'problems.json'), 'utf8'));
  if (problems.length !== sent.length) throw new Error('The driver left out some examples.');

  const refused = sent.flatMap(({ operation, name }, at) =>
    problems[at] === null ? [] : [{ operation, name, problem: problems[at] }],
  );
  return { decoded: sent.length - refused.length, refused, skipped };
}

function isForSibling({ status, mediaType }: Example, { responses }: Operation) {
  const response = responses.find((own) => [String(status), '2XX'].includes(own.status));
  return response?.alternatives.some((own) => own.mediaType === mediaType);
}
