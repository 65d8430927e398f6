const BLOCKS = 'p|div|ul|ol|dl|dt|dd|h[1-6]|blockquote|table|thead|tbody|note|important|fullname';
const INLINES = 'a|b|i|u|em|strong|span|sup|sub|small|code|tt|kbd';
const NAMES = `${BLOCKS}|${INLINES}|pre|li|br|hr|tr|td|th`;
const ATTRIBUTES = String.raw`(?:\s+[\w-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))*\s*`;

/** A lone `<b>` may be a placeholder, so only an end tag or a line break shows HTML. */
const SIGN_OF_HTML = new RegExp(`</(?:${NAMES})>|<br ?/?>`, 'i');
const MARKDOWN_CODE = /(```[\s\S]*?```|`[^`\n]+`)/;
const TOKEN = new RegExp(`<(/?)(${NAMES})(${ATTRIBUTES})/?>|&(#x?[\\da-f]+|[a-z]+);`, 'gi');
const IS_BLOCK = new RegExp(`^(?:${BLOCKS}|hr)$`);

const MARKS: Record<string, string> = { code: '`', tt: '`', kbd: '`', td: ' ', th: ' ' };
const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: ' ',
    mdash: '—',
    ndash: '–',
  }),
);

/** Stand for breaks until the white space around them is gone. A text's own are removed first. */
const [PARAGRAPH, LINE] = ['\ufdd0', '\ufdd1'];

/** A description with its HTML written as Markdown. Code, and tags that HTML lacks, stay. */
export function withoutHtml(text: string): string {
  if (!text.includes('<')) return text;
  const pieces = text.replace(/[\ufdd0\ufdd1]/g, '').split(MARKDOWN_CODE);
  if (!pieces.some((piece, at) => at % 2 === 0 && SIGN_OF_HTML.test(piece))) return text;
  const write = tokenWriter();
  return pieces
    .map((piece, at) => (at % 2 === 0 ? piece.replace(TOKEN, write) : piece))
    .join('')
    .replace(/[\s\ufdd0\ufdd1]+/g, (gap) => {
      if (gap.includes(PARAGRAPH)) return '\n\n';
      return gap.includes(LINE) ? '\n' : gap;
    })
    .replace(/^-\n+/gm, '- ')
    .trim();
}

type Groups = [slash?: string, name?: string, attributes?: string, entity?: string];

function tokenWriter(): (token: string, ...groups: Groups) => string {
  let [href, isInPre]: [string | undefined, boolean] = [undefined, false];
  return (token, slash, name = '', attributes = '', entity) => {
    if (entity) return decodeEntity(entity) ?? token;
    const tag = name.toLowerCase();
    if (tag === 'pre') {
      isInPre = !slash;
      return slash ? `${LINE}\`\`\`${PARAGRAPH}` : `${PARAGRAPH}\`\`\`${LINE}`;
    }
    if (tag === 'a') {
      const opened = href;
      href = slash ? undefined : /href\s*=\s*["']?(https?:[^\s"'()]+)/i.exec(attributes)?.[1];
      return href ? '[' : slash && opened ? `](${opened.replaceAll('&amp;', '&')})` : '';
    }
    if (tag === 'li') return slash ? LINE : `${LINE}- `;
    if (tag === 'br' || tag === 'tr') return LINE;
    return IS_BLOCK.test(tag) ? PARAGRAPH : isInPre ? '' : (MARKS[tag] ?? '');
  };
}

function decodeEntity(name: string): string | undefined {
  if (name[0] !== '#') return ENTITIES.get(name);
  const code = Number(name.slice(1).replace(/^x/i, '0x'));
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}
