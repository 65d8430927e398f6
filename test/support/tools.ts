import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { root, writeFiles } from './paths.js';

/** Where tools are kept. Several clones can share them through SDKPRESS_CACHE. */
export const toolsFolder = resolve(process.env.SDKPRESS_CACHE || join(root, '.cache/tools'));

/**
 * The folder of an npm package, installed on first use with no install script run.
 * `beside` holds the versions of other packages that it needs, such as its peers.
 */
export async function npmTool(name: string, version: string, beside: Record<string, string> = {}) {
  const dependencies = { [name]: version, ...beside };
  const id = Object.entries(dependencies).map((entry) => entry.join('@'));
  const folder = await cachedTool(id.join('+').replaceAll('/', '-'), async (cwd) => {
    writeFiles(cwd, { 'package.json': JSON.stringify({ private: true, dependencies }) });
    await execa('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd });
  });
  return join(folder, 'node_modules', name);
}

/** The file behind one of an installed package's commands: by default its first. */
export function binOf(packageFolder: string, command?: string) {
  const { bin } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  const path = typeof bin === 'string' ? bin : bin[command ?? Object.keys(bin)[0]];
  return join(packageFolder, path);
}

/**
 * A folder that `fill` fills once, however many processes ask. It is filled under another name and
 * then moved, so a killed install is never taken for a whole one.
 */
export async function cachedTool(id: string, fill: (folder: string) => Promise<unknown>) {
  const folder = join(toolsFolder, id);
  const lock = `${folder}.lock`;
  mkdirSync(dirname(folder), { recursive: true });
  while (!existsSync(folder)) {
    if (!tryLock(lock)) {
      await sleep(200);
      continue;
    }
    const staging = `${folder}.${process.pid}.partial`;
    try {
      if (existsSync(folder)) break;
      mkdirSync(staging, { recursive: true });
      await fill(staging);
      if (!existsSync(folder)) renameSync(staging, folder);
    } finally {
      rmSync(staging, { recursive: true, force: true });
      rmSync(lock, { force: true });
    }
  }
  return folder;
}

function tryLock(lock: string) {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    return false;
  }
}

function isAbandoned(lock: string) {
  try {
    // Signal 0 only asks whether the process is there.
    process.kill(Number(readFileSync(lock, 'utf8')) || process.pid, 0);
    return false;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}
