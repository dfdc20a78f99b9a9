// The sizes of a grid's columns or rows.
import { describeValue } from "../../reactive/internal.js";
import type { Extent } from "./panel.js";
import { largest, share, sum } from "./share.js";

/** A number of pixels, a share of the spare room such as `"1fr"`, or `"auto"` for the size of the content. */
export type Track = number | `${number}fr` | "auto";

/** A track, and what its children need. */
export interface Demand {
  readonly track: Track;
  readonly content: Extent;
  /** For an `"auto"` track: whether it takes spare room when no track is a fraction. */
  readonly expands: boolean;
}

const MAX_PIXELS = 32767;

export function checkTrack(place: string, track: unknown): void {
  if (track === "auto" || (typeof track === "number" && track >= 0 && track <= MAX_PIXELS)) return;
  if (typeof track === "string" && /^\d*\.?\d+fr$/.test(track) && fraction(track as Track) > 0) return;
  const Failure = typeof track === "number" ? RangeError : TypeError;
  throw new Failure(`${place} takes 0 to ${MAX_PIXELS} pixels, "1fr" or "auto", got ${describeValue(track)}`);
}

/** What the tracks need together, without the gaps. At the natural size, fractions keep their proportions. */
export function measureTracks(demands: readonly Demand[]): Extent {
  const unit = largest(demands.map(({ track, content }) => (fraction(track) ? content[1] / fraction(track) : 0)));
  const naturals = demands.map((demand) => Math.ceil(unit * fraction(demand.track)) || naturalOf(demand));
  return [sum(demands.map(minimumOf)), sum(naturals)];
}

/** No track gets less than its content's minimum. */
export function sizeTracks(demands: readonly Demand[], room: number): number[] {
  let sizes = demands.map(minimumOf);
  const grow = (amount: number, weights: readonly number[]): void => {
    const extra = share(Math.max(0, amount), weights);
    sizes = sizes.map((size, index) => size + (extra[index] as number));
  };
  const wanted = demands.map((demand) => (demand.track === "auto" ? naturalOf(demand) - minimumOf(demand) : 0));
  grow(Math.min(room - sum(sizes), sum(wanted)), wanted);

  const weights = demands.map(({ track }) => fraction(track));
  if (sum(weights) > 0) return shareFractions(sizes, weights, room);
  grow(
    room - sum(sizes),
    demands.map(({ track, expands }) => (track === "auto" && expands ? 1 : 0)),
  );
  return sizes;
}

/** A fraction whose share would be below its minimum keeps that, and the others share the rest. */
function shareFractions(sizes: readonly number[], fractions: readonly number[], room: number): number[] {
  for (let weights = fractions; ;) {
    const parts = share(room - sum(sizes.filter((_size, index) => !weights[index])), weights);
    const fits = (index: number): boolean => (parts[index] as number) >= (sizes[index] as number);
    if (weights.every((weight, index) => !weight || fits(index))) {
      return sizes.map((size, index) => (weights[index] ? (parts[index] as number) : size));
    }
    weights = weights.map((weight, index) => (fits(index) ? weight : 0));
  }
}

function fraction(track: Track): number {
  return typeof track === "string" && track !== "auto" ? Number.parseFloat(track) : 0;
}

function minimumOf({ track, content }: Demand): number {
  return typeof track === "number" ? Math.max(Math.round(track), content[0]) : content[0];
}

function naturalOf(demand: Demand): number {
  return typeof demand.track === "number" ? minimumOf(demand) : demand.content[1];
}
