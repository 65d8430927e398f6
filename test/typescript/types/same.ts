/** True only for identical types. Being assignable both ways would let `any` pass. */
type Identical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** A call that compiles only when the two types are identical. */
export declare function same<A, B>(...proof: Identical<A, B> extends true ? [] : [never]): void;

/** A call that compiles only when the value can be written as that type. */
export declare function fits<Type>(value: Type): void;

// @ts-expect-error: the check can fail
same<{ a: string }, { a?: string }>();
