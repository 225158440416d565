type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends
  (<T>() => T extends B ? 1 : 2) ? true
  : false;

/** `typeOf(x).is<T>(true)` compiles only if `x` is exactly a `T`. */
export declare function typeOf<A>(value: A): { is<B>(same: Same<A, B>): void };
