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
): (Part<T["element"]> & { piece: T })[] {
  const parts: (Part<T["element"]> & { piece: T })[] = [];
  objects.forEach(({ id, pieces }, object) => {
    pieces.forEach((piece, n) =>
      parts.push({ object, id, number: n + 1, element: piece.element, piece }),
    );
  });
  return parts;
}

export interface Parts extends Record<Kind, Part[]> {
  areas: (Part<Piece["element"]> & { piece: Piece })[];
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

/** An element's nodes, each once. A collapsed brick repeats some. */
export function distinctNodes({ nodes }: Element): readonly number[] {
  const isFirst = (node: number, corner: number): boolean => nodes.indexOf(node) === corner;
  return nodes.every(isFirst) ? nodes : nodes.filter(isFirst);
}
