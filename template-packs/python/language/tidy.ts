import { fits, wrapStatement } from './wrap.js';

const STRING = /"""|'''|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#.*/g;
const DEFINITION = /^(class |def |async def |@)/;

/**
 * Lays generated code out as ruff would: long statements are broken, and blank lines set right. So
 * a template writes each statement on one line, and need not count columns.
 */
export function tidyPython(text: string): string {
  const lines: string[] = [];
  let open: string | undefined;
  let [blanks, previous, inDefinition] = [0, '', false];
  for (const line of text.split('\n')) {
    if (open !== undefined) {
      lines.push(line);
      previous = line;
      if (closes(line, open)) open = undefined;
      continue;
    }
    if (line === '') {
      blanks++;
      continue;
    }
    const isTop = line[0] !== ' ' && !/^[)\]}]/.test(line);
    const startsDefinition = isTop && DEFINITION.test(line);
    if (
      blanks > 0 &&
      previous !== '' &&
      (!previous.endsWith(':') || opensWithClass(previous, line))
    ) {
      lines.push('');
      if (isTop && (inDefinition || startsDefinition)) lines.push('');
    }
    if (isTop) inDefinition = startsDefinition;
    [blanks, previous] = [0, line];
    const hasLongString = line.includes('"""') || line.includes("'''");
    if (hasLongString) open = unclosedString(line);
    if (fits('', line) || open || /^\s*"""/.test(line)) lines.push(line);
    else {
      const code = line.trimStart();
      wrapStatement(code, line.slice(0, -code.length), lines);
    }
  }
  return lines.length > 0 ? `${lines.join('\n')}\n` : '';
}

function opensWithClass(header: string, line: string): boolean {
  return header.startsWith('if ') && DEFINITION.test(line.trimStart());
}

/** The place after a long string's closing quotes, or -1. */
function endOf(line: string, quotes: string, from: number): number {
  for (let at = from; at < line.length; at++) {
    if (line[at] === '\\') at++;
    else if (line.startsWith(quotes, at)) return at + 3;
  }
  return -1;
}

function closes(line: string, quotes: string): boolean {
  return line.includes(quotes) && endOf(line, quotes, 0) >= 0;
}

/** The quotes of the long string that a line opens and does not close. */
function unclosedString(line: string): string | undefined {
  STRING.lastIndex = 0;
  for (let found = STRING.exec(line); found; found = STRING.exec(line)) {
    const [token] = found;
    if (token !== '"""' && token !== "'''") continue;
    const end = endOf(line, token, STRING.lastIndex);
    if (end < 0) return token;
    STRING.lastIndex = end;
  }
  return undefined;
}
