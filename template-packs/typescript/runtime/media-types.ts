import type { Decoder, Details } from './content.js';

/** A media type without its parameters, in lower case. */
export function essenceOf(mediaType: string): string {
  return mediaType.replace(/\s*;.*/, '').toLowerCase();
}

/** Whether a reply's Content-Type says that it is text of some kind, or says nothing. */
export function isTextualLabel(label: string): boolean {
  return /^$|^text\/|json|\bxml|yaml|javascript|urlencoded|charset/i.test(label);
}

/** Whether a reply's Content-Type shows that it is another body than the one that is due. */
export function isOtherContent(label: string, content: Details<Decoder>): boolean {
  const { format, mediaType, refuses = [] } = content;
  const fit = closenessTo(label, mediaType);
  if (refuses.some((other) => closenessTo(label, other) > fit)) return true;
  return !fit && 'labels' in format && format.labels?.test(essenceOf(label)) === false;
}

/** 0 if a label is not of a listed media type, and the higher, the more exactly it is. */
function closenessTo(label: string, listed: string): number {
  const partsOf = (mediaType: string) => mediaType.toLowerCase().replace(/[\s"]/g, '').split(';');
  const [name = '', ...given] = partsOf(label);
  const [wanted, ...parameters] = partsOf(listed).filter((part) => !part.startsWith('charset='));
  if (!parameters.every((parameter) => given.includes(parameter))) return 0;
  return wanted === name ? 2 + parameters.length : Number(wanted === name.replace(/\/.*/, '/*'));
}
