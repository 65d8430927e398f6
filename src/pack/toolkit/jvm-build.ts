import { oneLine } from '../../text.js';
import type { Merged } from '../../write/output-file.js';

const GRADLE_VERSION = /^(version\s*=\s*)"[^"\n]*"/m;

/** The project's own is the first that is outside every element which has versions of its own. */
const MAVEN_VERSION =
  /^((?:<(parent|dependencies|dependencyManagement|build|profiles)>[\s\S]*?<\/\2>|(?!<(?:version|parent|dependencies|dependencyManagement|build|profiles)>)[\s\S])*<version>)[^<]*/;

/** Text for an element of a POM, in which Maven would also fill in a property. */
export function pomText(text: string): string {
  const printable = oneLine(text).replace(/[\ufffe\uffff]/g, '');
  return printable
    .replace(/\$(?=\{)/g, '$ ')
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Updates the version in a POM or a Gradle script, and names the artifacts that it lacks. */
export function updateJvmBuild(
  existing: string,
  generated: string,
  path: string,
  artifacts: string[],
): Merged {
  const version = path.endsWith('.xml') ? MAVEN_VERSION : GRADLE_VERSION;
  const [whole = '', start = ''] = version.exec(generated) ?? [];
  // A Gradle version catalog has dots for dashes.
  const missing = artifacts.filter(
    (own) =>
      generated.includes(own) &&
      !existing.includes(own) &&
      !existing.includes(own.replaceAll('-', '.')),
  );
  return {
    content: existing.replace(version, (_, before) => before + whole.slice(start.length)),
    advice: missing.length > 0 ? `Add these dependencies: ${missing.join(', ')}.` : undefined,
  };
}
