import { sortByName } from "../../model/model-index.js";
import type { Mesh } from "../mesh/mesh.js";
import { emptyLayout, type ObjectLabel, type ResultLayout, type RowKind } from "./layout.js";
import { distinctNodes, type Part, resultParts } from "./parts.js";

export function supportedNodes({ nodes, elements }: Mesh): number[] {
  const sprung = new Set(elements.flatMap((element) => (element.grounded ? element.nodes : [])));
  return [...nodes.keys()].filter(
    (node) => sprung.has(node) || nodes[node].restrained.includes(true),
  );
}

function labels(objects: readonly ObjectLabel[]): ObjectLabel[] {
  return sortByName(objects).map(({ id, name }) => ({ id, name }));
}

export function resultLayout(mesh: Mesh): ResultLayout {
  const { model } = mesh.index;
  const layout = emptyLayout();
  const { rows } = layout;
  layout.joints = mesh.nodes.map(({ label }) => label);
  for (const kind of [
    "frames",
    "areas",
    "solids",
    "links",
    "tendons",
    "constraints",
    "sectionCuts",
    "generalizedDisplacements",
  ] as const)
    layout[kind] = labels(model[kind]);
  for (const kind of ["joints", "links", "sectionCuts", "generalizedDisplacements"] as const)
    rows[kind].object = [...layout[kind].keys()];
  rows.supports.object = supportedNodes(mesh);

  const addRow = (
    kind: RowKind,
    object: number,
    places: { element?: number; joint?: number; station?: number },
  ): void => {
    rows[kind].object.push(object);
    for (const [part, value] of Object.entries(places))
      rows[kind][part as keyof typeof places].push(value);
  };
  const addCorners = (kind: RowKind, parts: readonly Part[]): void => {
    for (const { object, number, element } of parts) {
      for (const { node } of distinctNodes(element))
        addRow(
          kind,
          object,
          kind === "linkJoints" ? { joint: node } : { element: number, joint: node },
        );
    }
  };
  const parts = resultParts(mesh);
  addCorners("frameJoints", parts.frames);
  addCorners("areaJoints", parts.areas);
  addCorners("shellJoints", parts.shells);
  addCorners("planeJoints", parts.planes);
  addCorners("solidJoints", parts.solids);
  addCorners("linkJoints", parts.links);
  mesh.frames.all.forEach(({ stations }, frame) =>
    stations.forEach(({ distance }) => addRow("stations", frame, { station: distance })),
  );
  mesh.tendons.all.forEach(({ pieces }, tendon) =>
    pieces.forEach(({ at }) => addRow("tendonStations", tendon, { station: at })),
  );
  mesh.constraints.forEach(({ nodes }, constraint) =>
    nodes.forEach((joint) => addRow("constrainedJoints", constraint, { joint })),
  );
  return layout;
}
