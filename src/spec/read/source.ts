import { SdkpressError } from '../../diagnostics.js';
import type { JsonValue } from '../../json.js';
import { blamingEncoding, decodeText, encodingWarnings } from '../../parse/decode.js';
import { limits } from '../../parse/limits.js';
import type { ParsedText } from '../../parse/outline.js';
import { parseText } from '../../parse/parse.js';
import type { EntryListener } from '../../parse/tree.js';
import { VENDOR_KEYS } from '../vendor-keys.js';

/** Where a document came from. */
export interface Address {
  /** What relative references start from: the real path, or the URL after redirects. */
  url: URL;
  /** For messages. It holds no credentials. */
  name: string;
}

export interface Download extends Address {
  bytes: Uint8Array;
}

/** One of the documents that make up a spec. */
export interface Source extends Address {
  value: JsonValue;
  /** Absent for an object that was passed in. */
  parsed?: ParsedText;
  /** Which of the text's YAML documents this is. */
  documentIndex: number;
  /** Whether any reference in it is more than a pointer into one of a spec's own sections. */
  hasUnusualRefs: boolean;
  /** Whether it points into `definitions`, which is such a section only in Swagger. */
  hasDefinitionRefs: boolean;
  /** Whether it has an `$id` or an anchor. */
  hasIds: boolean;
  /** Whether it has an extension that `naming.extensions` reads. */
  hasVendorKeys: boolean;
}

type Traits = Pick<Source, 'hasUnusualRefs' | 'hasDefinitionRefs' | 'hasIds' | 'hasVendorKeys'>;

const usualRef = /^#\/(?:components|paths|webhooks|parameters|responses)\//;

/** Notes, during the parser's own walk, what tells whether bundling has anything to do. */
export function watchTraits(): { traits: Traits; onEntry: EntryListener } {
  const traits = {
    hasUnusualRefs: false,
    hasDefinitionRefs: false,
    hasIds: false,
    hasVendorKeys: false,
  };
  const onEntry: EntryListener = (key, value) => {
    if (key === '$ref' || key === 'defaultMapping') {
      if (typeof value !== 'string' || usualRef.test(value)) return;
      if (value.startsWith('#/definitions/')) traits.hasDefinitionRefs = true;
      else traits.hasUnusualRefs = true;
    } else if (key === 'mapping' && typeof value === 'object' && value) {
      for (const target of Object.values(value)) onEntry('$ref', target);
    } else if (key === '$id' || key === '$anchor' || key === '$dynamicAnchor') {
      traits.hasIds = true;
    } else if (key[1] === '-' && VENDOR_KEYS.has(key)) traits.hasVendorKeys = true;
  };
  return { traits, onEntry };
}

export async function parseSource({ url, name, bytes }: Download): Promise<Source> {
  const { traits, onEntry } = watchTraits();
  const text = decodeText(bytes);
  const parsed = await parseText(text, name, onEntry).catch((error) => {
    throw blamingEncoding(error, bytes, text);
  });
  parsed.warnings.push(...encodingWarnings(bytes, text, name));
  const [value, ...others] = parsed.documents.filter((document) => document !== null);
  if (value === undefined) {
    throw new SdkpressError({ code: 'empty-input', message: 'The document is empty.', file: name });
  }
  if (others.length > 0) {
    throw new SdkpressError({
      code: 'several-documents',
      message: `This holds ${others.length + 1} YAML documents, where a spec is one.`,
      fix: 'Put each in a file of its own.',
      file: name,
    });
  }
  return { url, name, value, parsed, documentIndex: parsed.documents.indexOf(value), ...traits };
}

export function tooLarge(file: string): SdkpressError {
  return new SdkpressError({
    code: 'too-large',
    message: `The spec is larger than the limit of ${limits.bytes / 1e6} MB.`,
    file,
  });
}

/** All of a stream, unless it passes the size limit. */
export async function collect(
  chunks: AsyncIterable<Uint8Array | string>,
  file: string,
  onChunk?: () => void,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limits.bytes) throw tooLarge(file);
    parts.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    onChunk?.();
  }
  return Buffer.concat(parts);
}
