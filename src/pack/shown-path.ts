import { displayPath } from '../display-path.js';

/** An absolute path as a message shows it: relative, if it is within the working folder. */
export function shownPath(path: string): string {
  return displayPath('.', path);
}
