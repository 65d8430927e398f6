import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { cachedTool } from './tools.js';

export const DEPENDENCY_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

export function maven(cwd: string, repository: string, args: string[]) {
  // The JVM's second compiler would take one of two cores from a run this short.
  const env = {
    MAVEN_OPTS:
      '-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseParallelGC -XX:MaxRAMPercentage=50',
  };
  const flags = ['-B', `-Dmaven.repo.local=${repository}`, '-Dkotlin.compiler.daemon=false'];
  return execa('mvn', [...flags, ...args], { cwd, env, all: true, reject: false });
}

/** The jar of a formatter, by its Maven coordinates. */
export async function formatterJar(coordinates: string) {
  const folder = await cachedTool(coordinates.replaceAll(':', '-'), async (staging) => {
    const flags = [
      `-Dartifact=${coordinates}`,
      '-DoutputDirectory=.',
      '-Dmdep.stripVersion',
      '-Dmdep.stripClassifier',
    ];
    const { failed, all } = await maven(staging, join(staging, 'repository'), [
      `${DEPENDENCY_PLUGIN}:copy`,
      ...flags,
    ]);
    if (failed) throw new Error(all);
    rmSync(join(staging, 'repository'), { recursive: true });
  });
  return join(folder, `${coordinates.split(':')[1]}.jar`);
}
