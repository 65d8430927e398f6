import type { Source, Sources } from '../pack/sources.js';

const PARTIAL_NAME = /^partials\/(.+)\.hbs$/;
export const PARTIAL_CALL = /\{\{~?#?>\s*["']?(\(|[^\s"'~}]+)/g;
const ORIGINAL = /(\{\{~?#?>\s*)original(?=[\s~}])/g;

/** The partials that a text calls. `(` stands for one that is chosen while rendering. */
export function partialsCalledIn(text: string): string[] {
  return [...text.matchAll(PARTIAL_CALL)].map(([, name = '']) => name);
}

/** Each partial by the name that templates call it, and each shadowed template as `NAME@DEPTH`. */
export function partialsOf(sources: Sources): Map<string, Source> {
  const partials = new Map<string, Source>();
  for (const [name, versions] of sources) {
    for (const [depth, source] of versions.entries()) {
      const key = depth > 0 ? `${name}@${depth}` : PARTIAL_NAME.exec(name)?.[1];
      if (key !== undefined) partials.set(key, source);
    }
  }
  return partials;
}

/** What `{{> original}}` means in a template. */
export function shadowedBy(source: Source, sources: Sources): Source | undefined {
  const versions = sources.get(source.name) ?? [];
  return versions[versions.indexOf(source) + 1];
}

/** A template's text, with `{{> original}}` naming the version that this one shadows. */
export function withOriginalNamed(source: Source, sources: Sources): string {
  const depth = (sources.get(source.name)?.indexOf(source) ?? 0) + 1;
  return source.text.replace(
    ORIGINAL,
    (_, open) => `${open}${JSON.stringify(`${source.name}@${depth}`)}`,
  );
}
