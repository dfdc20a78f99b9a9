/** Maps the share of an animation's time that has passed, from 0 to 1, to the share of the distance covered. */
export type Easing = (t: number) => number;

/** The usual easings. Any function of the same shape does as well. */
export const Easings: { readonly [Name in "Linear" | "In" | "Out" | "InOut"]: Easing } = Object.freeze({
  Linear: (t) => t,
  In: (t) => t * t,
  Out: (t) => 1 - (1 - t) * (1 - t),
  InOut: (t) => 3 * t * t - 2 * t * t * t,
});
