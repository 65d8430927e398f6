import type { Operation } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { OperationView } from './operations.js';

/**
 * What the `dataframes` add-on's `forHost` returns. Its methods and constants go into this pack's
 * classes and modules, so their names must be claimed while this pack's view is built.
 */
export interface FrameProvider {
  libraries: { pandas: boolean; polars: boolean };
  /** Throws if the add-on's options do not fit the API. */
  check(): void;
  /** Nothing for an operation that gets no frame methods. */
  lists(context: Context, operation: Operation): Omit<ListsView, 'identifier'> | undefined;
  /** `claim` gives a name that is free in the operation's class. */
  methods(
    context: Context,
    operation: OperationView,
    claim: (name: string) => string,
  ): FrameMethodView[];
}

/** The lists in an operation's response. */
export interface ListsView {
  identifier: string;
  /** The path to the usual one, and the columns of each, as Python. */
  default: string;
  kinds: string;
}

export interface FrameMethodView {
  identifier: string;
  /** The id of its operation, and what its name ends in. */
  operation: string;
  suffix: string;
  isAsync: boolean;
  doc: string[];
  argsIdentifier: string;
  positional: OperationView['positional'];
  lists: string;
  /** Its own keywords. There is none for pages where the operation has none. */
  pathKeyword: string;
  pagesKeyword?: string;
  returns: string;
  /** The function that makes the frame. */
  convert: string;
}
