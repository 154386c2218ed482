import { TABLE_NAMES, type TableName, TABLES } from "../../src/engine/results/results.js";
import { block, connection, described, extension, PAGE_ARGUMENTS, UNITS_ARGUMENT } from "./sdl.js";

/** For each table: its row's type, the enum of its columns, and what a row is. */
const WORDS: Record<TableName, { type: string; components: string; doc: string }> = {
  jointDisplacements: {
    type: "JointDisplacement",
    components: "Dof",
    doc: "The movement of a joint, in its local axes.",
  },
  jointReactions: {
    type: "JointReaction",
    components: "ReactionComponent",
    doc: "What restraints and springs apply to a joint, in its local axes.",
  },
  baseReactions: {
    type: "BaseReaction",
    components: "BaseComponent",
    doc: "The sum of all reactions, in the global axes and about the origin.",
  },
  frameForces: {
    type: "FrameForce",
    components: "FrameForceComponent",
    doc: "The internal forces at a station. Where they jump there is a row for each side.",
  },
  frameDisplacements: {
    type: "FrameDisplacement",
    components: "Dof",
    doc: "The total movement of the section at a station, in the frame's local axes.",
  },
};

const JOINT_PLACE = [described("The joint, as it was at the run's revision.", "joint: Joint!")];
const PLACES = {
  joints: JOINT_PLACE,
  supports: JOINT_PLACE,
  stations: [
    described("The frame, as it was at the run's revision.", "frame: Frame!"),
    described("The distance from the frame's end I.", "station: Float!"),
  ],
  base: [],
};

function rowType(table: TableName): string {
  const { rows, columns, dimensions } = TABLES[table];
  return block(WORDS[table].doc, `type ${WORDS[table].type}`, [
    described("The name of the case or combination.", "case: String!"),
    described("Null where the case has one set of values.", "stepType: StepType"),
    ...PLACES[rows],
    ...columns.map((column, i) =>
      described(`${column}. Unit: ${dimensions[i]}.`, `${column.toLowerCase()}: Float!`),
    ),
  ]);
}

function extremesInput(table: TableName): string {
  const { type, components } = WORDS[table];
  return block(
    "Ranks the rows, so that `first: 10` gives the ten most extreme.",
    `input ${type}Extremes`,
    [
      described("The component to rank by.", `of: ${components}!`),
      described("Which end comes first.", "by: Rank! = MAGNITUDE"),
      described(
        "Keep only the first-ranked row of each joint or frame.",
        "perObject: Boolean! = false",
      ),
    ],
  );
}

function tableField(table: TableName): string {
  const { type, doc } = WORDS[table];
  const objects = TABLES[table].rows === "stations" ? "frames" : "joints";
  const filters = [
    described(`Only these ${objects}, by id or name.`, `${objects}: [String!]`),
    described(`Only the ${objects} in this group, by id or name.`, "group: String"),
  ];
  const parameters = [
    described(
      "One case or combination. With neither this nor `cases`, all that finished.",
      "case: String",
    ),
    described("Several cases or combinations.", "cases: [String!]"),
    ...(TABLES[table].rows === "base" ? [] : filters),
    described("Without this, rows come by case, step and object.", `extremes: ${type}Extremes`),
    UNITS_ARGUMENT,
    ...PAGE_ARGUMENTS,
  ];
  const note = "Fails with NO_RESULTS if the run or a named case has none.";
  return described(`${doc} ${note}`, `${table}(\n${parameters.join("\n")}\n): ${type}Connection`);
}

export function resultSchema(): string {
  return [
    extension("Run", TABLE_NAMES.map(tableField)),
    block(
      "A table of results, by its field on `Run`.",
      "enum ResultTable",
      TABLE_NAMES.map((table) => described(WORDS[table].doc, table)),
    ),
    ...TABLE_NAMES.flatMap((table) => [
      rowType(table),
      connection(WORDS[table].type, "result rows"),
      extremesInput(table),
    ]),
  ].join("\n\n");
}
