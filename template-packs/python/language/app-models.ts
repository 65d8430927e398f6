import { type Finding, groupBy, type MappedType, type NamedType } from 'sdkpress/pack';

/** A class of the app's, or a generic one with its arguments: text, and classes within it. */
export type AppModel = (string | MappedType)[];

const BUILT_IN = /^(str|int|float|bool|list|dict|None)$/;

/** The app's own classes for the schemas that were made from them, by type id. */
export function appModels(
  sources: Record<string, string>,
  types: NamedType[],
  warn: (finding: Finding) => void,
): Map<string, AppModel> {
  const found = new Map<string, AppModel>();
  if (Object.keys(sources).length === 0) return found;
  const classes = groupBy(
    Object.entries(sources).flatMap(([path, source]) =>
      Array.from(source.matchAll(/^class ([A-Za-z]\w*)/gm), ([, type = '']) => ({
        type,
        from: moduleOf(path),
      })),
    ),
    ({ type }) => type,
  );
  const classOf = (name: string, { pointer }: NamedType): MappedType | undefined => {
    // Where two models have one name, pydantic puts their modules before it.
    const parts = name.split('__');
    const same = classes.get(parts.pop() ?? '') ?? [];
    const fitting = same.filter(({ from }) => parts.length === 0 || from === parts.join('.'));
    if (fitting.length < 2) return fitting[0];
    warn({
      code: 'ambiguous-app-model',
      message: `Both ${fitting.map(({ from }) => from).join(' and ')} have a class ${name}, so the SDK has its own.`,
      fix: 'Name the right one under typeMappings.schemas, or list fewer files in appModels.',
      pointer,
    });
    return undefined;
  };
  for (const type of types) {
    if (type.origin !== 'declared' || (type.kind !== 'object' && type.kind !== 'enum')) continue;
    const isGeneric = /^\w+\[[\w[\], |]+\]$/.test(type.title ?? '');
    const text = isGeneric
      ? `${type.title}`
      : (type.inputOf ?? type.id).replace(/-(In|Out)put$/, '');
    const pieces = (isGeneric ? text.split(/(\w+)/) : [text])
      .filter(Boolean)
      .map((piece) =>
        isGeneric && (/\W/.test(piece) || BUILT_IN.test(piece)) ? piece : classOf(piece, type),
      );
    if (pieces.every((piece) => piece !== undefined)) found.set(type.id, pieces);
  }
  if (found.size === 0) {
    const message = 'No class in the files of "appModels" has the name of a schema.';
    warn({ code: 'unused-type-mapping', message, fix: 'List the files that define the models.' });
  }
  return found;
}

/** Imports start at the config's folder, after `src/`, or after a `/./` in the path. */
function moduleOf(path: string): string {
  return path
    .replaceAll('\\', '/')
    .replace(/^(.*\/\.\/|(.*\/)?src\/|(\.+\/)+)/, '')
    .replace(/(\/__init__)?\.py$/, '')
    .replaceAll('/', '.');
}
