import { loadedSpan, pointLoadPlace } from "../../model/geometry.js";
import type { Entity } from "../../model/model.js";
import {
  cross,
  dot,
  GLOBAL_AXES,
  inAxes,
  norm,
  scaled,
  type Vector3,
} from "../../numeric/vector3.js";
import type { FrameElement } from "../elements/frame/frame-element.js";
import { type FreeStrain, noSpanLoads, type SpanLoads } from "../elements/frame/span-loads.js";
import { alongElement, type MeshedFrame, type Segment } from "../mesh/frames.js";

type Direction = Entity<"framePointLoads">["direction"];

export const DOWN: Vector3 = [0, 0, -1];

/** The load's direction in the element's axes. */
function directionIn({ axes }: FrameElement, direction: Direction): Vector3 {
  const [first, second, third] = GLOBAL_AXES;
  const local = { LOCAL_1: first, LOCAL_2: second, LOCAL_3: third };
  const global = { X: first, Y: second, Z: third, GRAVITY: DOWN };
  return direction in local
    ? local[direction as keyof typeof local]
    : inAxes(axes, global[direction as keyof typeof global]);
}

function components(along: Vector3, force: number, moment: number): Float64Array {
  return Float64Array.of(...scaled(along, force), ...scaled(along, moment));
}

/** Gathers the loads on frames into span loads on their elements. */
export class FrameLoads {
  readonly byElement = new Map<FrameElement, SpanLoads>();

  private on({ element }: Segment): SpanLoads {
    const loads = this.byElement.get(element) ?? noSpanLoads();
    this.byElement.set(element, loads);
    return loads;
  }

  addPoint(frame: MeshedFrame, load: Entity<"framePointLoads">, scale: number): void {
    const at = Math.min(frame.length, pointLoadPlace(load, frame.length));
    const segment = frame.segments.find(({ to }) => at <= to) ?? frame.segments[0];
    const along = directionIn(segment.element, load.direction);
    this.on(segment).points.push({
      at: alongElement(segment, at),
      load: components(along, scale * load.force, scale * load.moment),
    });
  }

  addDistributed(frame: MeshedFrame, load: Entity<"frameDistributedLoads">, scale: number): void {
    const [start, end] = loadedSpan(load, frame.length);
    const { force, moment, endForce = force, endMoment = moment } = load;
    for (const segment of frame.segments) {
      const [from, to] = [Math.max(start, segment.from), Math.min(end, segment.to)];
      if (to <= from) continue;
      const along = directionIn(segment.element, load.direction);
      // Projected forces scale by the sine of the angle with the frame, moments by its cosine.
      const sine = load.projected ? norm(cross(along, GLOBAL_AXES[0])) : 1;
      const cosine = load.projected ? Math.abs(dot(along, GLOBAL_AXES[0])) : 1;
      const intensity = (at: number): Float64Array => {
        const share = (at - start) / (end - start);
        return components(
          along,
          scale * sine * (force + share * (endForce - force)),
          scale * cosine * (moment + share * (endMoment - moment)),
        );
      };
      this.on(segment).lines.push({
        from: alongElement(segment, from),
        to: alongElement(segment, to),
        start: intensity(from),
        end: intensity(to),
      });
    }
  }

  /** The frame's weight times a global vector. */
  addWeight(frame: MeshedFrame, multipliers: Vector3, scale: number): void {
    const weight = scale * frame.weightPerLength;
    if (weight === 0) return;
    for (const segment of frame.segments) {
      const { axes, beam } = segment.element;
      const load = components(inAxes(axes, multipliers), weight, 0);
      this.on(segment).lines.push({ from: 0, to: beam.length, start: load, end: load });
    }
  }

  /** The load is scaled by one factor at end I and another at end J. */
  addTemperature(
    frame: MeshedFrame,
    load: Entity<"frameTemperatureLoads">,
    [atI, atJ]: readonly number[],
  ): void {
    const strain = (at: number): FreeStrain["start"] => {
      const alpha = frame.thermalExpansion * (atI + ((atJ - atI) * at) / frame.length);
      // The hotter face grows, so the frame curves away from it.
      return [alpha * (load.temperature ?? 0), -alpha * load.gradient2, -alpha * load.gradient3];
    };
    for (const segment of frame.segments) {
      this.on(segment).strains.push({ start: strain(segment.from), end: strain(segment.to) });
    }
  }
}
