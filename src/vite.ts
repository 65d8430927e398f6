import { relative, resolve } from 'node:path';
import type { Diagnostic } from './diagnostics.js';
import type { GenerateResult } from './run/generate.js';
import { summaryOf } from './run/summary.js';
import { type Watcher, type WatchOptions, watch } from './watch/watch.js';

// The parts of Vite that the plugin uses, so that not even its types need Vite installed.
interface ViteConfig {
  root: string;
  command: string;
  logger: Record<'info' | 'warn' | 'error', (message: string) => void>;
}

interface ViteServer {
  ws: {
    send(payload: { type: 'full-reload' } | { type: 'error'; err: Overlay }): void;
    on(event: 'connection', listener: () => void): void;
  };
}

interface Overlay {
  message: string;
  stack: string;
  plugin: string;
}

interface VitePlugin {
  name: string;
  configResolved(config: ViteConfig): void;
  configureServer(server: ViteServer): Promise<void>;
  buildStart(this: { addWatchFile(path: string): void }): Promise<void>;
  buildEnd(): Promise<void>;
}

const WARNINGS_SHOWN = 5;

/** Generates before a build, and watches while the dev server runs. `cwd` starts at Vite's root. */
export default function sdkpress(options: WatchOptions = {}): VitePlugin {
  let vite: ViteConfig;
  // On a restart the new server comes before the old one goes.
  const watchers: Watcher[] = [];
  const cwd = (): string => resolve(vite.root, options.cwd ?? '.');

  /** Logs a result, and returns the text of its failure if it is one. */
  const report = (result: GenerateResult): string | undefined => {
    options.onResult?.(result);
    const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
    const warnings = result.diagnostics.filter(({ severity }) => severity === 'warning');
    if (warnings.length > 0 && result.ok) vite.logger.warn(describeWarnings(warnings));
    for (const target of result.targets) {
      vite.logger.info(`[sdkpress] ${summaryOf(target, relative(vite.root, target.output))}`);
    }
    if (result.ok) return undefined;
    return errors.length > 0 ? errors.map(describe).join('\n') : describeWarnings(warnings);
  };

  return {
    name: 'sdkpress',
    configResolved(config) {
      vite = config;
    },
    async configureServer({ ws }) {
      let failure: string | undefined;
      const showFailure = (): void => {
        if (failure === undefined) return;
        ws.send({ type: 'error', err: { message: failure, stack: '', plugin: 'sdkpress' } });
      };
      const onResult = (result: GenerateResult): void => {
        const hadFailed = failure !== undefined;
        failure = report(result);
        if (failure !== undefined) vite.logger.error(failure);
        // A mended spec may change no file, and then nothing else would clear the overlay.
        else if (hadFailed) ws.send({ type: 'full-reload' });
        showFailure();
      };
      ws.on('connection', showFailure);
      watchers.push(await watch({ ...options, cwd: cwd(), onResult }));
    },
    async buildStart() {
      if (vite.command !== 'build') return;
      const { freshRun } = await import('./watch/fresh-run.js');
      const { inputFiles } = await import('./watch/follow.js');
      const { onResult: _, paths = [], ...rest } = options;
      const { result, inputs } = await freshRun({ options: { ...rest, cwd: cwd() } });
      inputs.globs.push(...paths.map((pattern) => ({ folder: cwd(), pattern })));
      for (const file of inputFiles(inputs, cwd())) this.addWatchFile(file);
      const failure = result && report(result);
      if (failure !== undefined) throw Object.assign(new Error(failure), { stack: failure });
    },
    async buildEnd() {
      await watchers.shift()?.close();
    },
  };
}

function describeWarnings(warnings: Diagnostic[]): string {
  const hidden = warnings.length - WARNINGS_SHOWN;
  const more = hidden > 0 ? [`… and ${hidden} more. \`sdkpress validate\` lists them all.`] : [];
  return [...warnings.slice(0, WARNINGS_SHOWN).map(describe), ...more].join('\n');
}

function describe({ message, fix, file, line }: Diagnostic): string {
  const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `;
  const text = `[sdkpress] ${place}${message}${fix === undefined ? '' : ` ${fix}`}`;
  return text.replace(/[^\P{Cc}\n]/gu, '\ufffd');
}
