/** The URL of `owner/name`, which may have a `#branch`. Anything else may hold a token. */
export function githubUrl(repository: string | undefined): string | undefined {
  const [, name] =
    /^(?:https:\/\/github\.com\/)?([\w.-]+\/[\w.-]+?)(?:\.git)?(?:#.*)?$/.exec(repository ?? '') ??
    [];
  return name && `https://github.com/${name}`;
}
