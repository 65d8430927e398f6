/** What input may cost. Each is far above real use, and is listed in docs/input.md. */
export const limits = {
  /** Of a spec, with all the files that it refers to. */
  bytes: 200_000_000,
  /** Of one HAR file or saved reply. V8 has no longer text. */
  recordedBytes: 500_000_000,
  files: 20_000,
  depth: 256,
  /** How many values YAML aliases, shared objects or inlined files may add by repeating others. */
  repeatedValues: 2_000_000,
  redirects: 10,
  /** How long a server may send nothing. */
  silenceSeconds: 30,
  fetchSeconds: 300,
};
