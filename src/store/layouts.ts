import { emptyLayout, type ObjectLabel, type ResultLayout } from "../engine/results/results.js";

/** As it was stored while there were only joints and frames. */
interface FirstLayout {
  joints: ObjectLabel[];
  frames: ObjectLabel[];
  supports: number[];
  stationFrames: number[];
  stationDistances: number[];
}

/** A layout that any version stored. The tables that its engine did not have get no rows. */
export function parseLayout(text: string): ResultLayout {
  const [stored, layout] = [JSON.parse(text) as ResultLayout | FirstLayout, emptyLayout()];
  if ("rows" in stored) return { ...layout, ...stored, rows: { ...layout.rows, ...stored.rows } };
  const { joints, frames } = stored;
  layout.rows.joints.object = [...joints.keys()];
  layout.rows.supports.object = stored.supports;
  layout.rows.stations.object = stored.stationFrames;
  layout.rows.stations.station = stored.stationDistances;
  return { ...layout, joints, frames };
}
