import type {
  Content,
  FieldEncoding,
  Group,
  Operation,
  Parameter,
  ParameterStyle,
  Response,
} from '../model/operation-model.js';
import type { Property, TypeUse } from '../model/type-model.js';
import type { ServerPlan } from './servers.js';

/** The client itself, or one of its groups. */
export interface GroupPlan {
  /** Absent for the client itself. */
  group?: Group;
  children: ChildGroupPlan[];
  operations: OperationPlan[];
}

export interface ChildGroupPlan extends GroupPlan {
  group: Group;
}

/** What any SDK offers for one operation. */
export interface OperationPlan {
  operation: Operation;
  /** The path template, with its literal query. */
  target: string;
  /** Whether it only reads a body, so that ignoring its result is a mistake. */
  isSafe: boolean;
  /** Whether it only reads, and gives a value that can be read twice, unlike a download. */
  isCacheable: boolean;
  /** Alternatives of scheme names. Absent where the API's usual security applies. */
  security?: string[][];
  /** One of the API's other servers, which it goes to unless the client is given a base URL. */
  defaultServer?: ServerPlan;
  parameters: ParameterPlan[];
  body?: BodyPlan;
  /** Exact statuses, then the range. */
  successes: ResponsePlan[];
  /** Exact statuses, then ranges, then `default`. */
  failures: ResponsePlan[];
  /** Both, in that same order. */
  responses: ResponsePlan[];
  /** Whether one of its successes has no body. */
  mayBeEmpty: boolean;
  stream?: StreamPlan;
  /** For `unwrap`: the property of each success body that the plain method gives. */
  envelope?: Property[];
  /** The other media types that a caller can ask for. */
  alternatives: AlternativePlan[];
  /** The plain method, then its siblings. */
  methods: MethodPlan[];
}

export interface MethodPlan {
  /** What it gives: the outcome, the items of every page, a stream, or another media type. */
  gives: 'outcome' | 'pages' | 'stream' | 'alternative';
  alternative?: AlternativePlan;
  /** Whether it gives the status and headers too. */
  withResponse: boolean;
  /** What follows the plain method's name, in PascalCase. Empty for that method itself. */
  suffix: string;
  /**
   * Whether the first release lacked it. No interface may then require it, since users implement
   * those as fakes, and every other member chooses its name first.
   */
  isLate: boolean;
}

/** A media type that a sibling asks for in `Accept`, and decodes from any success. */
export interface AlternativePlan {
  /** What follows the plain method's name, such as `AsPdf`. */
  suffix: string;
  body: ContentPlan;
}

export interface ParameterPlan {
  parameter: Parameter;
  /** Whether a call must give it. */
  required: boolean;
  /** The type of its value. */
  type: TypeUse;
  /** When present, the value is written as this content and no style applies. */
  content?: ContentPlan;
  /** Whether the value has no parts, so that `explode` changes nothing. */
  isScalar: boolean;
  /** Its style, unless that is the usual one of its location. */
  style?: ParameterStyle;
  /** Whether it explodes, unless that is what its style does anyway. */
  explode?: boolean;
  /** For a path parameter: whether an empty value is sent, not refused. */
  allowsEmpty: boolean;
  /**
   * For one of `clientParameters`: the key of the client's value, which is sent where the call gives
   * none. If neither has one and it is `required`, the call is an invalid request.
   */
  onClient?: { key: string; required: boolean };
}

/** A field of a form that has a rule of its own. */
export interface FieldPlan {
  encoding: FieldEncoding;
  /** Whether it explodes, unless that is what its style does anyway. */
  explode?: boolean;
}

/** How a runtime turns a value into bytes, or bytes into a value. */
export type Codec = Content['format'] | 'sse-text';

export interface ContentPlan {
  content: Content;
  /** What the caller handles: a typed value, text, bytes, a sequence of items, or events. */
  kind: 'value' | 'text' | 'bytes' | 'items' | 'events';
  /** Whether that is `items` or `events`. */
  isSequence: boolean;
  /** The type of the value, of one item, or of one event's data. */
  type: TypeUse;
  codec: Codec;
  /** The media type, unless it is the one that the codec assumes. */
  mediaType?: string;
  /** For a range of media types: what stands before the slash, such as `image`, or `*` for any. */
  range?: string;
  /** For text and bytes: the word in the media type that says what they are, such as `csv`. */
  subtype?: string;
  fields: FieldPlan[];
  /** For a success in JSON that may be a string: whether text that is not JSON is that string. */
  acceptsText?: boolean;
  /** For a success: the other media types on offer, which must not pass for this one. */
  refuses: string[];
  /** For a success that streams: what ends it with an error. */
  errors?: StreamErrors;
}

/** The items of a stream that are the server's errors, since the spec gives them no place. */
export interface StreamErrors {
  /** Whether an event named `error` is one. */
  event: boolean;
  /** Whether an object with a value under `error` is one: always, or only with no other key. */
  key?: 'always' | 'alone';
}

export interface BodyPlan {
  required: boolean;
  description?: string;
  /** The default first. */
  contents: ContentPlan[];
  /** Whether the caller has a media type to choose or to name. */
  takesMediaType: boolean;
  /** Whether null is a body to send, and so cannot stand for none. */
  isNullable: boolean;
}

/** The media types of a body that take one type in a language. */
export interface BodyChoice {
  /** That type, as the language spelled it. */
  expression: string;
  /** The first of `contents`, which is sent unless the caller picks another. */
  content: ContentPlan;
  contents: ContentPlan[];
  /** The one of `contents` that is sent in its place, unasked, for a value that holds a file. */
  forFiles?: ContentPlan;
  /** Whether it holds the body's default media type. */
  isDefault: boolean;
  takesMediaType: boolean;
}

export interface ResponsePlan {
  response: Response;
  /** `200`, `4XX` or `default`. */
  status: string;
  /** The status as a number, unless it is a range or `default`. */
  code?: number;
  success: boolean;
  /** What is decoded. Absent when nothing is. */
  body?: ContentPlan;
  /**
   * For a success: what a body of no bytes gives, where that is no error. It is `null` if the type
   * allows that, and else `absent` if another success has no body.
   */
  whenEmpty?: 'null' | 'absent';
  /** For a failure: the keys without which a body is not the documented one. */
  requiredKeys: string[];
  /** For a success: whether a 2xx that the spec does not list is read as this one. */
  isFallback: boolean;
  /** For a failure: whether a runtime must know of it, for its body or to keep a range's from it. */
  matters: boolean;
}

export interface StreamPlan {
  status: string;
  body: ContentPlan;
  /** Whether it is all that the operation gives, so that the plain method streams. */
  isOnly: boolean;
  /** The boolean body field that the streaming method sets and the plain one does not take. */
  flag?: string;
}

/** What a plain method returns, in a language with one return type. */
export interface Outcome {
  /** No value, a value of one type, that or none, or a choice by status. */
  kind: 'none' | 'one' | 'optional' | 'choice';
  /** One for each success. `expression` is its body's type, as the language spelled it. */
  cases: { response: ResponsePlan; expression?: string }[];
  /** The first success that has a body. */
  first?: { body: ContentPlan; expression: string };
}
