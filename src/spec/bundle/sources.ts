import { dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { SdkpressError } from '../../diagnostics.js';
import { displayPath } from '../../display-path.js';
import { decodeText } from '../../parse/decode.js';
import { limits } from '../../parse/limits.js';
import { isStream, readFile, realPath } from '../read/file.js';
import type { Input } from '../read/input.js';
import { type Download, parseSource, type Source, tooLarge, watchTraits } from '../read/source.js';
import { download } from '../read/url.js';
import { Trust } from './trust.js';

/** The documents of one spec. Each is read once, and only if it may be. */
export class Sources {
  readonly root: Source;
  private readonly input: Input;
  private readonly trust: Trust;
  private readonly requests = new Map<string, Promise<Source>>();
  private readonly loaded = new Map<string, Source>();
  private readonly realPaths = new Map<string, string>();
  private readonly paths: string[] = [];
  private size: number;

  constructor(input: Input, baseDir: string, allowRefs: string[]) {
    this.input = input;
    this.root = input.source;
    this.trust = new Trust(input, baseDir, allowRefs);
    this.size = this.root.parsed?.text.length ?? 0;
    // A reference back to the root does not repeat the token in its query.
    for (const href of [this.root.url.href, this.root.url.href.replace(/[?#].*/, '')]) {
      this.requests.set(href, Promise.resolve(this.root));
      this.loaded.set(href, this.root);
    }
  }

  /** The root, then the others in an order that does not depend on which arrived first. */
  all(): Source[] {
    const hrefs = [...this.loaded.keys()].sort();
    return [...new Set([this.root, ...hrefs.flatMap((href) => this.loaded.get(href) ?? [])])];
  }

  files(): string[] {
    return [...(this.input.path ? [this.input.path] : []), ...this.paths.toSorted()];
  }

  /** Rejects with the reason why the document is out of reach. */
  async get(url: URL, referrer: Source): Promise<Source> {
    if (url.protocol !== 'file:') {
      const vet = (next: URL) => this.trust.checkUrl(next);
      vet(url);
      return this.once(url, () => download(url, this.input.credentials, vet));
    }
    const path = this.realPaths.get(url.href) ?? realPath(localPath(url));
    this.realPaths.set(url.href, path);
    this.trust.checkPath(path, referrer.url);
    const real = pathToFileURL(path);
    return this.once(real, async () => {
      const name = this.nameOf(path);
      if (isStream(path)) throw unreadable(`${name} is not a regular file.`);
      const bytes = await readFile(path, name);
      this.paths.push(path);
      return { url: real, name, bytes };
    });
  }

  private once(url: URL, read: () => Promise<Download>): Promise<Source> {
    const request = this.requests.get(url.href) ?? this.load(read);
    this.requests.set(url.href, request);
    return request;
  }

  private async load(read: () => Promise<Download>): Promise<Source> {
    if (this.requests.size > limits.files) {
      const message = `The spec refers to more than ${limits.files} files.`;
      throw new SdkpressError({ code: 'too-large', message, file: this.root.name });
    }
    const fetched = await read();
    this.size += fetched.bytes.length;
    if (this.size > limits.bytes) throw tooLarge(this.root.name);
    const parsed = isMarkdown(fetched.url) ? asProse(fetched) : await parseSource(fetched);
    // Two URLs can redirect to one document.
    const source = this.loaded.get(fetched.url.href) ?? parsed;
    this.loaded.set(fetched.url.href, source);
    return source;
  }

  /** A file's name for messages: built on the root's name, if that path leads to the same file. */
  private nameOf(path: string): string {
    const { name, url } = this.root;
    const beside = this.input.path && join(dirname(name), relative(dirname(localPath(url)), path));
    if (beside && realPath(beside) === path) return beside;
    return displayPath(relative(dirname(path), path), dirname(path));
  }
}

export function isMarkdown(url: URL): boolean {
  return /\.(md|markdown)$/i.test(url.pathname);
}

function asProse({ url, name, bytes }: Download): Source {
  const value = decodeText(bytes);
  return { url, name, value, documentIndex: 0, ...watchTraits().traits };
}

function localPath(url: URL): string {
  try {
    // A network share is no local file, and merely looking at one contacts its host.
    if (url.host === '') return fileURLToPath(url);
  } catch {
    // Its percent-encoding is broken, which is reported below.
  }
  throw unreadable('it is not a path on this machine.');
}

function unreadable(message: string): SdkpressError {
  return new SdkpressError({ code: 'unreadable-file', message });
}
