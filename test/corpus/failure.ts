const MOST_DETAIL = 2000;

/** A tool's complaint, with a cause that leaves out what varies by spec: places, names and numbers. */
export function failureOf(stage: string, detail: string) {
  const lines = detail.trim().split('\n');
  const line = lines.find((own) => /error\b.*: /i.test(own)) ?? lines[0];
  const cause = line
    .replace(/^\S+?(\(\d+,\d+\)|(:\d+)+):? /, '')
    .replace(/(?<!\w)(["'`]).*?\1(?!\w)/g, '…')
    .replace(/\b\d+\b/g, 'N');
  return { cause: `${stage}: ${cause.slice(0, 160)}`, detail: detail.slice(0, MOST_DETAIL) };
}
