/** The one timer and the one abort signal that a call needs. */
export interface Lifetime {
  signal: AbortSignal;
  abort(reason: unknown): void;
  /** Throws the reason if the call was aborted. */
  check(): void;
  /** Replaces the timer. Nothing runs after an abort. */
  after(milliseconds: number, action: () => void): void;
  stopTimer(): void;
  end(): void;
}

export function startLifetime(
  caller: AbortSignal | undefined,
  onAbort: (reason: unknown) => void,
): Lifetime {
  const controller = new AbortController();
  const { signal } = controller;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let aborted = false;
  // React Native's signals have no reason, so it is kept here.
  let cause: unknown;

  const stopTimer = () => clearTimeout(timer);
  const end = () => {
    stopTimer();
    caller?.removeEventListener('abort', cancel);
  };
  const abort = (reason: unknown) => {
    aborted = true;
    cause = reason;
    end();
    onAbort(reason);
    controller.abort(reason);
  };
  const cancel = () =>
    abort(caller?.reason ?? Object.assign(new Error('Cancelled'), { name: 'AbortError' }));

  if (caller?.aborted) cancel();
  else caller?.addEventListener('abort', cancel);

  return {
    signal,
    abort,
    stopTimer,
    end,
    check() {
      if (aborted) throw cause;
    },
    after(milliseconds, action) {
      stopTimer();
      // A longer delay overflows, and would fire at once.
      if (!aborted) timer = setTimeout(action, Math.min(milliseconds, 2 ** 31 - 1));
    },
  };
}
