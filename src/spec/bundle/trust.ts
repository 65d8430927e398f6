import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SdkpressError } from '../../diagnostics.js';
import { isInside } from '../../display-path.js';
import { realPath } from '../read/file.js';
import type { Input } from '../read/input.js';
import { isHttp } from '../read/url.js';

/** Decides what references may reach. Each check throws when the answer is no. */
export class Trust {
  private readonly project: string;
  private readonly ownFolders: string[];
  private readonly allowedPaths: string[];
  private readonly allowedUrls: URL[];

  constructor({ source, credentials }: Input, baseDir: string, allowRefs: string[]) {
    const isUrl = (entry: string) => /^https?:/i.test(entry) && URL.canParse(entry);
    const ownOrigins = credentials ? [credentials.origin, source.url.origin] : [];
    this.project = realPath(resolve(baseDir));
    this.ownFolders = credentials ? [] : [this.project, fileURLToPath(new URL('.', source.url))];
    this.allowedUrls = [...ownOrigins, ...allowRefs.filter(isUrl)].map((entry) => new URL(entry));
    this.allowedPaths = allowRefs
      .filter((entry) => !isUrl(entry))
      .map((entry) => realPath(resolve(baseDir, entry)));
  }

  checkUrl(url: URL): void {
    if (!isHttp(url)) throw refusal(`a ${url.protocol} URL is neither a file nor http(s)`);
    if (this.allowedUrls.some((prefix) => isUnder(prefix, url))) return;
    throw refusal(`the spec may not fetch from ${url.origin}`, url.origin);
  }

  /** `path` is real, so a symbolic link counts as the file that it leads to. */
  checkPath(path: string, referrer: URL): void {
    // A fetched document has no business with the project's files, whoever referred to it.
    const folders = [...this.allowedPaths, ...(isHttp(referrer) ? [] : this.ownFolders)];
    if (folders.some((folder) => isInside(folder, path))) return;
    const cause = isHttp(referrer)
      ? 'a fetched document may not read local files'
      : "it leads outside the project's and the spec's folders";
    throw refusal(cause, relative(this.project, dirname(path)).replaceAll(sep, '/') || '.');
  }
}

function isUnder(prefix: URL, url: URL): boolean {
  const folder = prefix.pathname.replace(/\/?$/, '/');
  if (url.origin !== prefix.origin || !`${url.pathname}/`.startsWith(folder)) return false;
  // Some servers decode these before they resolve `..`.
  return folder === '/' || !/%2f|%5c/i.test(url.pathname.slice(folder.length));
}

function refusal(message: string, entry?: string): SdkpressError {
  const fix = entry && `If you trust it, add it to the config: allowRefs: ["${entry}"]`;
  return new SdkpressError({ code: 'ref-not-allowed', message: `${message}.`, fix });
}
