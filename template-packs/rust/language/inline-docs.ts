import { oneLine } from 'sdkpress/pack';

/** In order: an escape, a code span, a link, a URL, and what would be markup by itself. */
const INLINE =
  /\\[!-/:-@[-`{-~]|(?<!`)(`+)(?!`).{1,400}?(?<!`)\1(?!`)|!?\[([^[\]]{0,400})\]\(([^\s()<>]*)(?: "[^"]*")?\)|<?(https?:\/\/[^\s<>`[\]\\]*[^\s<>`[\]\\.,;:!?)'"*])>?|https?(?=:\/\/)|[`[\]<\\]/g;

/** One paragraph's text, with its code spans and web links, and with all else escaped. */
export function inlineText(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(INLINE, (match, ticks, label?: string, target = '', url?: string) => {
      if (ticks || /^\\./.test(match)) return match;
      if (url) return `<${url}>`;
      if (label === undefined) return match.startsWith('http') ? `${match}\\` : `\\${match}`;
      // rustdoc would look for an item of this crate at a relative link.
      if (!/^https?:\/\/[^\\`]+$/.test(target)) return inlineText(label);
      return /:\/\//.test(label) ? `<${target}>` : `[${inlineText(label)}](${target})`;
    });
}

/** Any text as a code span. */
export function codeSpan(text: string): string {
  return `\`${oneLine(text).replaceAll('`', "'") || ' '}\``;
}
