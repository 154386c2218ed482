import { choiceList, FRAME_FORCE } from "../../../model/entities/choices.js";
import { CARDINAL_POINT } from "../../../model/entities/frames.js";
import type { Values } from "../../../model/fields.js";
import { groupBy } from "../../../model/model-index.js";
import { readAxes, readSet, readTriple, writeAxes, writeSet, writeTriple } from "../columns.js";
import type { Row } from "../row.js";
import { type Reading, table, type TableSpec } from "../table-spec.js";
import { hidesPoint } from "./sections.js";

const FORCES = choiceList(FRAME_FORCE);

const FIXITIES = Object.fromEntries(
  ["I", "J"].flatMap((end) => FORCES.map((force) => [force + end, `fixity${force}${end}`])),
);

/** In the order of their numbers. */
const CARDINAL_POINTS = choiceList(CARDINAL_POINT);

function cardinalWords(point: (typeof CARDINAL_POINTS)[number]): string {
  const words = point.toLowerCase().replace("_", " ").replace("centre", "center");
  return `${CARDINAL_POINTS.indexOf(point) + 1} (${words})`;
}

function readCardinalPoint(row: Row): string {
  const text = row.optionalText("CardinalPt") ?? "10";
  const point = CARDINAL_POINTS.find((_point, i) => new RegExp(`^${i + 1}( |$)`).test(text));
  return point ?? row.refuse("CardinalPt", `must start with a number from 1 to 11, not "${text}"`);
}

function segmentsBySection(file: Reading): Map<unknown, Values[]> {
  return groupBy(file.all("sectionSegments"), ({ section }) => section);
}

/** The frame's section, and those that it is made of. */
function sectionsOf(frame: Values, file: Reading): string[] {
  const name = file.find("frameSections", String(frame.section))?.name;
  const segments = file.memory(segmentsBySection).get(name) ?? [];
  const names = [
    name,
    ...segments.flatMap(({ startSection, endSection }) => [startSection, endSection]),
  ];
  return names.filter((one) => typeof one === "string");
}

export const FRAME_END_TABLES: TableSpec[] = [
  table("frames", {
    name: "FRAME RELEASE ASSIGNMENTS 1 - GENERAL",
    assignsTo: "Frame",
    sources: { releasesI: "PI" },
    // Partial fixity has a table of its own.
    unused: /^PartialFix$/i,
    read(row, values) {
      values.releasesI = readSet(row, FORCES, "I");
      values.releasesJ = readSet(row, FORCES, "J");
    },
    write(frame, simple) {
      const { releasesI, releasesJ } = frame;
      if (releasesI.length + releasesJ.length === 0) return [];
      const PartialFix = Object.values(FIXITIES).some((field) => (frame as Values)[field] !== 0);
      return [
        {
          ...simple,
          ...writeSet(FORCES, releasesI, "I"),
          ...writeSet(FORCES, releasesJ, "J"),
          PartialFix,
        },
      ];
    },
  }),
  table("frames", {
    name: "FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY",
    assignsTo: "Frame",
    columns: FIXITIES,
    sparse: true,
    write: (_frame, simple) => [
      Object.fromEntries(Object.entries(simple).filter(([, value]) => value !== 0)),
    ],
  }),
  table("frames", {
    name: "FRAME INSERTION POINT ASSIGNMENTS",
    assignsTo: "Frame",
    columns: { Mirror2: "mirror2", Mirror3: "mirror3", Transform: "offsetsAct" },
    sources: {
      cardinalPoint: "CardinalPt",
      jointOffsetI: "JtOffsetXI",
      jointOffsetJ: "JtOffsetXJ",
    },
    read(row, values, file) {
      const point = (values.cardinalPoint = readCardinalPoint(row));
      const { axes, coordinateSystem } = readAxes(row, file, "LOCAL");
      for (const end of ["I", "J"]) {
        const offset = readTriple(row, "JtOffset", end);
        if (offset.every((part) => part === 0)) continue;
        Object.assign(values, {
          [`jointOffset${end}`]: offset,
          offsetAxes: axes,
          offsetSystem: coordinateSystem,
        });
      }
      if (point === "CENTROID" || values.offsetsAct === false) return;
      if (sectionsOf(values, file).some((section) => hidesPoint(section, point, file)))
        row.unsupported("CardinalPt");
    },
    write(frame, simple) {
      const { cardinalPoint, jointOffsetI, jointOffsetJ } = frame;
      const shifted = (jointOffsetI ?? jointOffsetJ) !== undefined;
      const isUsual =
        cardinalPoint === "CENTROID" && frame.offsetsAct && !frame.mirror2 && !frame.mirror3;
      if (isUsual && !shifted) return [];
      const offsets = shifted && {
        ...writeAxes({ axes: frame.offsetAxes, coordinateSystem: frame.offsetSystem }),
        ...writeTriple(jointOffsetI ?? [0, 0, 0], "JtOffset", "I"),
        ...writeTriple(jointOffsetJ ?? [0, 0, 0], "JtOffset", "J"),
      };
      return [
        { Frame: frame.name, CardinalPt: cardinalWords(cardinalPoint), ...offsets, ...simple },
      ];
    },
  }),
  table("frames", {
    name: "FRAME OFFSET ALONG LENGTH ASSIGNMENTS",
    assignsTo: "Frame",
    columns: { LengthI: "endOffsetI", LengthJ: "endOffsetJ", RigidFactor: "rigidFactor" },
    read(row, values) {
      values.autoEndOffsets = row.word("Type", { User: false, Automatic: true }, false);
      // Lengths beside Automatic are only what SAP2000 last worked out.
      if (values.autoEndOffsets) values.endOffsetI = values.endOffsetJ = undefined;
    },
    write({ name, autoEndOffsets, endOffsetI, endOffsetJ, rigidFactor }, simple) {
      if (autoEndOffsets) return [{ Frame: name, Type: "Automatic", RigidFactor: rigidFactor }];
      return endOffsetI || endOffsetJ || rigidFactor
        ? [{ Frame: name, Type: "User", ...simple }]
        : [];
    },
  }),
];
