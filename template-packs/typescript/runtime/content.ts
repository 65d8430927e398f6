import type { OperationInfo } from './operation.js';
import type { ParameterRule } from './parameters.js';
import type { ApiShape, Codec } from './shape.js';
import type { Table } from './values.js';

/** A format alone, or with the details that differ from its defaults. */
export type Content<Format> = Format | ContentDetails<Format>;

export interface ContentDetails<Format> {
  format: Format;
  mediaType?: string;
  shape?: ApiShape;
  /** For an error's body: the keys without which it is not the documented one. */
  required?: readonly string[];
  /** For a success: the operation's other media types, which must not pass for this one. */
  refuses?: readonly string[];
  /** For a success: that a body of no bytes is null, or no value, and not an error. */
  whenEmpty?: 'null' | 'absent';
  /** For a stream: false if an event named `error` is an ordinary one. */
  errorEvent?: false;
  /** For a stream: whether an item with an `error` is ordinary, always or beside other keys. */
  errorKey?: false | 'alone';
  /** For forms and multipart: the fields that have a rule of their own. */
  fields?: Table<FieldRule>;
}

export type Details<Format> = ContentDetails<Format> & { mediaType: string };

export interface FieldRule extends Pick<ParameterRule, 'style' | 'explode' | 'allowReserved'> {
  contentType?: string;
}

export type RequestBody = NonNullable<RequestInit['body']>;

export interface Encoded {
  body: RequestBody | Promise<RequestBody>;
  /** The value's own media type, for when the spec gives only a range. */
  mediaType?: string;
  boundary?: string;
  /** Whether sending uses the body up, so that it cannot be sent again. */
  once?: boolean;
}

export interface Encoder {
  mediaType: string;
  encode(value: unknown, codec: Codec, fields?: Table<FieldRule>): Encoded;
  /** Whether it is a form, which writes an object field by field. */
  hasFields?: true;
  /** Whether a value holds a file, which only this format can send. */
  isNeededFor?(value: unknown): boolean;
}

export type Decoder = TextualDecoder | StreamingDecoder;

/** Waits for the whole body. */
export interface TextualDecoder {
  mediaType: string;
  read?(response: Response): Promise<string>;
  /** `label` is the reply's Content-Type. */
  decode(text: string, codec: Codec, shape: ApiShape | undefined, label: string): unknown;
}

/** Hands the body over while it is still arriving. */
export interface StreamingDecoder {
  mediaType: string;
  /** Whether a response with no body is an empty sequence, not an absent value. */
  sequence?: true;
  /** The labels that it is read under, besides its own media type. Any, by default. */
  labels?: RegExp;
  open(source: BodySource): unknown;
  read?: undefined;
}

/** A response whose headers have arrived. */
export interface BodySource {
  operation: OperationInfo;
  response: Response;
  content: Details<Decoder>;
  /** Runs one read of the body, with failure and cancellation reported as for any call. */
  read<T>(step: () => Promise<T>): Promise<T>;
  /** Decodes, validates and transforms one item of a stream. */
  item(text: string, decoder: TextualDecoder): Promise<unknown>;
  /** Lets go of the caller's signal. */
  end(): void;
}

export function detailsOf<Format extends { mediaType: string }>(
  content: Content<Format>,
): Details<Format> {
  const details = 'format' in content ? content : { format: content };
  return { mediaType: details.format.mediaType, ...details };
}
