import type { HttpError } from './errors.js';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type AsNumber<Text> = Text extends `${infer Value extends number}` ? Value : never;
type Hundred<First extends string> = AsNumber<`${First}${Digit}${Digit}`>;

type SuccessStatus = Hundred<'2'>;
type FailureStatus = Hundred<'3' | '4' | '5'>;

type ExactStatus<Key> = Key extends number ? Key : AsNumber<Key>;
type RangeStatus<Key> = Key extends `${infer First}XX` ? Hundred<First> : never;
type UnlistedStatus<Keys> = Exclude<FailureStatus, ExactStatus<Keys> | RangeStatus<Keys>>;

/** The statuses that fall to one of an operation's keys: exact over range over default. */
type StatusOf<Key, Keys> = Key extends 'default'
  ? UnlistedStatus<Keys>
  : ExactStatus<Key> | Exclude<RangeStatus<Key>, ExactStatus<Keys>>;

export type SuccessKey = SuccessStatus | `${SuccessStatus}` | '2XX';
type FailureKey<Responses> = Exclude<keyof Responses, SuccessKey>;

export interface Success<Status = number, Data = unknown> {
  ok: true;
  status: Status;
  data: Data;
  headers: Headers;
  response: Response;
}

export interface Failure<Status = number, Data = unknown> {
  ok: false;
  status: Status;
  /** Undefined when the body is not the documented one, such as a proxy's HTML page. */
  data: Data | undefined;
  /** The body as it came. */
  text: string;
  headers: Headers;
  response: Response;
  /** What the plain call would throw. */
  error: HttpError;
}

/** A success. Narrow it on `status`. */
export type ApiSuccess<Responses> = {
  [Key in keyof Responses]: Success<StatusOf<Key, keyof Responses>, Responses[Key]>;
}[keyof Responses & SuccessKey];

/** Any response. Narrow it on `ok` or `status`. */
export type ApiResult<Responses> =
  | ApiSuccess<Responses>
  | {
      [Key in keyof Responses]: Failure<StatusOf<Key, keyof Responses>, Responses[Key]>;
    }[FailureKey<Responses>]
  | ('default' extends keyof Responses ? never : Failure<UnlistedStatus<keyof Responses>, never>);

/** An HTTP error that is as the spec describes it. Narrow it on `status`. */
export type DocumentedError<Responses> = {
  [Key in keyof Responses]: HttpError<StatusOf<Key, keyof Responses>, Responses[Key]>;
}[FailureKey<Responses>];

/** Lets `isApiError` find an operation's responses in its method's return type. */
export interface Responding<Responses> {
  /** For the compiler only. */
  readonly '~responses'?: Responses;
}
