const SYMBOL_WORDS: Record<string, string> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'star',
  '/': 'slash',
  '\\': 'backslash',
  '<': 'less',
  '>': 'greater',
  '=': 'equal',
  '!': 'not',
  '~': 'tilde',
  '@': 'at',
  '#': 'hash',
  $: 'dollar',
  '%': 'percent',
  '^': 'caret',
  '&': 'and',
  '|': 'pipe',
  '?': 'question',
  '.': 'dot',
  ',': 'comma',
  ':': 'colon',
  ';': 'semicolon',
  _: 'underscore',
  ' ': 'space',
};

/**
 * Writes out the symbols that carry a name's meaning, so that casing does not drop them:
 * `+1` is `plus 1`, `-created` is `minus created`, `C++` is `C plus plus` and `>=` is `greater equal`.
 */
export function spellSymbols(text: string): string {
  if (text === '') return 'empty';
  const symbols = /[\p{L}\d]/u.test(text) ? /^-|[+*<>=!%]|#$/g : /[ -~]/g;
  return text.replace(symbols, (symbol) => ` ${SYMBOL_WORDS[symbol] ?? ''} `);
}
