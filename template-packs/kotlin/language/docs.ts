import { docLines, type JsonValue, oneLine } from 'sdkpress/pack';
import type { Context } from './context.js';

const COLUMNS = 106;

interface Documented {
  summary?: string;
  description?: string;
  default?: JsonValue;
  docsUrl?: string;
}

/** The lines of a KDoc comment, with `notes` after the spec's text. */
export function docOf(
  { options }: Context,
  node: Documented,
  ...notes: (string | false | undefined)[]
): string[] {
  const { summary, description, default: usual, docsUrl } = node;
  if (
    !options.docs ||
    !(summary || description || usual !== undefined || docsUrl || notes.some(Boolean))
  )
    return [];
  const paragraphs = [
    summary,
    description !== summary && description,
    usual !== undefined && `The server's default is \`${JSON.stringify(usual)}\`.`,
    docsUrl && `See <${docsUrl}>.`,
    ...notes,
  ];
  return docLines(paragraphs, COLUMNS).map(withoutCommentMarks);
}

/** The `@param` tags of the arguments that have a description. */
export function parameterDocs(
  { options }: Context,
  args: { identifier: string; description?: string }[],
): string[] {
  if (!options.docs) return [];
  return args.flatMap(({ identifier, description }) =>
    description
      ? docLines([`@param ${identifier} ${oneLine(description)}`], COLUMNS - 2).map(
          (line, at) => (at > 0 ? '  ' : '') + withoutCommentMarks(line),
        )
      : [],
  );
}

/** Kotlin's comments nest, so the start of one is as harmful as the end. */
function withoutCommentMarks(line: string): string {
  return line.includes('*') ? line.replace(/(?<=\/)\*|\*(?=\/)/g, '&#42;') : line;
}
