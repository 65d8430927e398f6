import { resolve } from 'node:path';
import { type Diagnostic, SdkpressError } from '../../diagnostics.js';
import type { Operation } from '../../model/operation-model.js';
import type { ViewModel } from '../../model/view-model.js';
import { suggest } from '../../nearest.js';
import type { SpecView } from '../spec-view.js';
import { exampleReplies } from './examples.js';
import { readRecorded } from './files.js';
import { type Recording, readHar } from './har.js';
import { isJsonType, type Reply } from './reply.js';
import { Router } from './router.js';

/** Where the replies are, as the command's flags say. */
export interface Sources {
  har?: string[];
  examples?: boolean;
  /** Each is `OPERATION=FILE`. */
  reply?: string[];
  baseUrl?: string[];
}

export interface Evidence {
  replies: Reply[];
  /** Entries for the API's host that fit no operation. */
  unmatched: number;
  warnings: Diagnostic[];
}

interface Api {
  model: ViewModel;
  view: SpecView;
  specUrl?: URL;
}

export function gatherEvidence(sources: Sources, api: Api, cwd: string): Evidence {
  const { har = [], reply = [], baseUrl = [], examples } = sources;
  const { model, view, specUrl } = api;
  const router = new Router(model, baseUrl, specUrl);
  const recordings = har.map((file) => readHar(resolve(cwd, file), file, router));
  const lacks = recordings.flatMap((recording, at) =>
    recording.replies.length > 0 ? [] : noReplies(recording, har[at] ?? ''),
  );
  if (har.length > 0 && lacks.length === har.length) throw new SdkpressError(lacks);
  const replies = [
    recordings.flatMap((recording) => recording.replies),
    reply.map((text) => savedReply(text, model.operations, cwd)),
    examples ? exampleReplies(view, model.operations) : [],
  ].flat();
  if (replies.length === 0) {
    throw new SdkpressError({
      code: 'no-replies',
      message: examples ? 'The spec has no example of a JSON reply.' : 'No replies are given.',
      fix: 'Give --har FILE, --reply OPERATION=FILE or --examples.',
    });
  }
  return {
    replies,
    unmatched: recordings.reduce((sum, { unmatched }) => sum + unmatched, 0),
    warnings: [...lacks, ...recordings.flatMap(({ warnings }) => warnings)],
  };
}

function noReplies({ entries, unmatched, otherHosts }: Recording, file: string): Diagnostic {
  const hosts = [...otherHosts].slice(0, 3).join(', ');
  const again = 'Record while the API is called.';
  const [cause, fix] =
    unmatched > 0
      ? [
          `${unmatched} went to the API's host, and fit the method and path of no operation`,
          'If the API is served under another path, give that with --base-url.',
        ]
      : hosts
        ? [
            `its entries went to hosts that the spec does not list, such as ${hosts}`,
            'Give the address of the API with --base-url.',
          ]
        : [entries > 0 ? 'none of its entries has a final reply' : 'it has no entries', again];
  const message = `${file} has no reply of this API: ${cause}.`;
  return { severity: 'warning', code: 'no-replies', message, fix, file };
}

/** A saved body stands for its operation's first success. */
function savedReply(text: string, operations: Operation[], cwd: string): Reply {
  const namesOf = ({ id, method, path }: Operation): string[] => [id, `${method} ${path}`];
  const named = operations.flatMap((operation) =>
    namesOf(operation).map((name) => ({ name, operation })),
  );
  const found = named.find(({ name }) => text.startsWith(`${name}=`));
  if (!found) {
    const [name = '', file] = text.split('=');
    throw new SdkpressError({
      code: 'unknown-operation',
      message: `--reply names "${name}", which is not an operation with a file.`,
      fix: file ? suggest(name, operations.flatMap(namesOf)) : 'Write it as OPERATION=FILE.',
    });
  }
  const { operation, name } = found;
  const file = text.slice(name.length + 1);
  const successes = operation.responses.filter(({ success }) => success);
  const { status = '200', content } = successes.find((own) => own.content) ?? {};
  return {
    operation,
    status: status === '2XX' ? '200' : status,
    mediaType: isJsonType(content?.mediaType) ? content?.mediaType : 'application/json',
    body: readRecorded(resolve(cwd, file), file, 'a JSON body'),
  };
}
