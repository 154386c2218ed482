import type { Element } from "../elements/element.js";
import { isShell } from "../mesh/area-elements.js";
import type { MeshedArea } from "../mesh/areas.js";
import type { Mesh } from "../mesh/mesh.js";
import type { Piece } from "../mesh/pieces.js";

/** An element, with the number of its object among those of that kind, and its own within that. */
export interface Part<E extends Element = Element> {
  object: number;
  id: string;
  number: number;
  element: E;
}

type Kind = "frames" | "areas" | "solids" | "links" | "tendons";

function partsOf<T extends { element: Element }>(
  objects: readonly { id: string; pieces: readonly T[] }[],
): (T & Part<T["element"]>)[] {
  return objects.flatMap(({ id, pieces }, object) =>
    pieces.map((piece, n) => ({ ...piece, object, id, number: n + 1 })),
  );
}

export interface Parts extends Record<Kind, Part[]> {
  areas: (Piece & Part<Piece["element"]>)[];
  solids: Parts["areas"];
  shells: Parts["areas"];
  planes: Parts["areas"];
}

/** The elements that have results, in the order of their rows. */
export function resultParts({ frames, areas, solids, links, tendons }: Mesh): Parts {
  const ofAreas = (counts: (area: MeshedArea) => boolean): Parts["areas"] =>
    partsOf(areas.all.map((one) => ({ id: one.owner.id, pieces: counts(one) ? one.pieces : [] })));
  return {
    frames: partsOf(frames.all.map(({ owner, segments }) => ({ id: owner.id, pieces: segments }))),
    areas: ofAreas(() => true),
    shells: ofAreas(({ section }) => isShell(section)),
    planes: ofAreas(({ section }) => section !== undefined && !isShell(section)),
    solids: partsOf(solids.all.map(({ owner, pieces }) => ({ id: owner.id, pieces }))),
    links: partsOf(links.all.map((one) => ({ id: one.link.id, pieces: [one] }))),
    tendons: partsOf(
      tendons.all.map(({ tendon, section, pieces }) => ({
        id: tendon.id,
        pieces: section.asElements ? pieces : [],
      })),
    ),
  };
}

/** An element's nodes, each once, with the corners that are at it. A collapsed brick repeats some. */
export function distinctNodes({ nodes }: Element): { node: number; corners: number[] }[] {
  return [...new Set(nodes)].map((node) => ({
    node,
    corners: [...nodes.keys()].filter((corner) => nodes[corner] === node),
  }));
}
