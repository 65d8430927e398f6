/** Rounded down, so that it never shows a target as met when it is not. */
export function percent(part: number, whole: number) {
  return `${(Math.floor((part / whole) * 1000) / 10).toFixed(1)}%`;
}
