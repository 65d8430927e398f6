// Templates write each statement on one line. This breaks the long ones where rustfmt would, so that
// `cargo fmt` in the user's crate has little to change.

const MOST_COLUMNS = 100;
/** rustfmt's limits for a call's arguments and a chain, an attribute's, and a struct literal's. */
const [CALL, ATTRIBUTE, STRUCT] = [60, 70, 18];
const INDENT = '    ';

const SHORT_LITERAL = /^( +)Self \{\n((?: +[^\n/]{1,18},\n){0,6}) +\}$/gm;
const EMPTY_BLOCK = /^((?:pub struct|impl) .* \{)\n\}$/gm;
/** Macros with braces and the statics that rustfmt skips are left as they are. */
const CANDIDATE = /^(?:runtime::\w+! \{|#\[rustfmt::skip\])\n[\s\S]*?^\};?$|^(?! *\/\/).{61,}$/gm;

export function wrapLines(text: string): string {
  return text
    .replace(EMPTY_BLOCK, '$1}')
    .replace(/^(impl .* \{\n)\n/gm, '$1')
    .replace(SHORT_LITERAL, (whole, indent: string, fields: string) => {
      const body = fields.trim().replace(/\n +/g, ' ').slice(0, -1);
      return body.length > STRUCT ? whole : `${indent}Self {${body && ` ${body} `}}`;
    })
    .replace(CANDIDATE, (line) => (line.includes('\n') ? line : wrap(line)));
}

/** Splits at the commas that stand within no bracket and no string. */
function splitList(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const token of text.match(/"(?:[^"\\]|\\.)*"|, |./gs) ?? []) {
    if ('(<['.includes(token)) depth++;
    else if (')>]'.includes(token)) depth--;
    if (token === ', ' && depth === 0) items.push('');
    else items[items.length - 1] += token;
  }
  return items;
}

function vertical(indent: string, open: string, list: string, close: string, last = ','): string {
  const lines = splitList(list).map((item, at, all) =>
    wrap(indent + INDENT + item + (at < all.length - 1 ? ',' : last), true),
  );
  return `${indent}${open}\n${lines.join('\n')}\n${indent}${close}`;
}

function wrap(line: string, isArgument = false): string {
  const [, indent = '', code = ''] = /^( *)(.*)$/s.exec(line) ?? [];
  const isLong = line.length > MOST_COLUMNS;
  const parts = (pattern: RegExp) =>
    pattern.exec(code)?.slice(1) as [string, string, string] | undefined;

  const attribute = parts(/^(#\[cfg\(any\(|#\[allow\()(.*?)(\)+\])$/);
  if (attribute) {
    const [open, list, close] = attribute;
    return list.length > ATTRIBUTE && list.includes(',')
      ? vertical(indent, open, list, close, '')
      : line;
  }
  const call = parts(/^((?:self\.0|call)\.\w+(?:::<.*?>)?\()(["\d].*)(\);)$/);
  if (call) {
    const [open, list, close] = call;
    const method = `${indent}${INDENT}${open.replace('self.0', '')}${list}${close}`;
    const isChain = open.startsWith('self') && code.length - 1 > CALL;
    if (list.length <= CALL && isChain && method.length <= MOST_COLUMNS)
      return `${indent}self.0\n${method}`;
    return list.length > CALL || isLong ? vertical(indent, ...call) : line;
  }
  const names = parts(/^((?:pub )?use .*\{)(.*)(\};)$/);
  if (names && line.length >= MOST_COLUMNS - 1)
    return [names[0], ...filled(names[1].split(', ')), names[2]].join('\n');
  const start = parts(/^(let .* Request::new\()(.*)(\);)$/);
  if (start && (isLong || start[1].length > CALL)) return vertical(indent, ...start);
  if (!isLong) return line;
  const signature = parts(/^((?:pub )?fn [^(]+\()(.+?)(\) -> .* \{)$/);
  if (signature) {
    const [open, list, close] = signature;
    const isCrowded = 2 * indent.length + close.length > MOST_COLUMNS;
    return vertical(indent, open, list, isCrowded ? close.replace(/ \{$/, `\n${indent}{`) : close);
  }
  const assignment = parts(/^(pub [^ ]+:|pub type [^ ]+ =|self\.[^ ]+ =|[^ ]+:) (.*)$/);
  const below = assignment && indent + INDENT + assignment[1];
  if (below && !isArgument && below.length <= MOST_COLUMNS)
    return `${indent}${assignment[0]}\n${below}`;
  const last =
    parts(/^([\w:]+\()(.*)(\),?)$/) ?? parts(/^((?:pub )?[^ ]+: (?:impl )?[\w:]+<)(.*)(>,)$/);
  return last ? vertical(indent, ...last) : line;
}

function filled(names: string[]): string[] {
  const lines: string[] = [];
  for (const [at, name] of names.entries()) {
    const longer = `${lines.at(-1)} ${name},`;
    if (lines.length > 0 && longer.length < MOST_COLUMNS + Number(at === names.length - 1))
      lines[lines.length - 1] = longer;
    else lines.push(`${INDENT}${name},`);
  }
  return lines;
}
