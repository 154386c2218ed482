// The package's own typings are its TypeScript source, which does not compile under our settings.
// "paths" in tsconfig.json names a .js file that does not exist, so only the compiler comes here.
import type Delaunator from "delaunator";

export default class Constrainautor {
  constructor(triangulation: Delaunator<ArrayLike<number>>);
  /** Flips edges in the triangulation until it has these. */
  constrainAll(edges: readonly (readonly [number, number])[]): this;
  untriangulatedPoints(): number[];
}
