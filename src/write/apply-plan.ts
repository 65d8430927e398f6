import { chmodSync, mkdirSync, rmdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { renamePatiently } from '../rename.js';
import { assertWritable } from './assert-writable.js';
import { Lock, runFiles } from './lock.js';
import { formatManifest } from './manifest.js';
import { errorCode, onDisk } from './output-folder.js';
import { MANIFEST } from './paths.js';
import type { Plan } from './plan.js';
import { planDrafts } from './plan-output.js';

/** Writes a plan, and returns it as carried out: the folder may have changed since it was made. */
export function applyPlan(plan: Plan): Plan {
  assertWritable(plan);
  const { dir, work } = plan;
  return onDisk('write', dir, () => {
    const idle = work.manifestFresh && plan.files.every((file) => file.status === 'unchanged');
    mkdirSync(dir, { recursive: true });
    if (idle && runFiles(dir).length === 0) return plan;

    const lock = new Lock(dir);
    try {
      lock.acquire();
      const current = planDrafts(dir, work.drafts, work.force);
      current.work.indent = work.indent;
      assertWritable(current);
      carryOut(current, lock);
      return current;
    } finally {
      lock.release();
    }
  });
}

/** In an order that leaves every file whole and accounted for, wherever the run may stop. */
function carryOut({ dir, files, work }: Plan, lock: Lock): void {
  const put = (path: string, content: string | Buffer, mode?: number): void => {
    lock.renew();
    writeFileSync(lock.scratch, content, { flag: 'wx' });
    if (mode !== undefined) chmodSync(lock.scratch, mode);
    renamePatiently(lock.scratch, `${dir}/${path}`);
  };
  const changes = files.filter((file) => file.status !== 'unchanged');
  if (changes.length > 0) put(MANIFEST, formatManifest(work.interim, work.indent));

  // Removals come first: a new name may differ from an old one only by case, or be its folder.
  for (const { path, status } of changes) {
    lock.renew();
    if (status === 'removed') unlinkSync(`${dir}/${path}`);
  }
  for (const folder of [...work.vacated].sort().reverse()) removeIfEmpty(`${dir}/${folder}`);

  const made = new Set<string>();
  for (const { path, after, mode } of changes) {
    if (after === undefined) continue;
    const folder = dirname(path);
    if (!made.has(folder)) mkdirSync(`${dir}/${folder}`, { recursive: true });
    made.add(folder);
    put(path, after, mode);
  }
  if (changes.length > 0 || !work.manifestFresh)
    put(MANIFEST, formatManifest(work.final, work.indent));
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch (error) {
    if (!['ENOTEMPTY', 'EEXIST', 'ENOENT'].includes(errorCode(error) ?? '')) throw error;
  }
}
