/**
 * Six small weightless structures side by side, as GraphQL edits in kN and m. Pattern A loads each of
 * them, and B the deck's tip. STEPS applies A, then −2 A, and B in both.
 */
const ALL = ["U1", "U2", "U3", "R1", "R2", "R3"];

const joint = (name, x, y, z, restraints) => ({ addJoint: { name, x, y, z, restraints } });
const load = (pattern, names, values) =>
  names.map((name) => ({ addJointLoad: { joint: name, pattern, ...values } }));
const STIFF = { u1: 1000, u2: 1000, u3: 1000, r1: 1000, r2: 1000, r3: 1000 };

/** A cantilever 4 m by 1 m with EI = 20,000. A is a hogging moment of 10, and B is 2 downwards. */
const DECK = [
  { addAreaSection: { name: "Slab", material: "M", thickness: 0.2 } },
  ...[
    joint("D1", 0, 0, 0, ALL),
    joint("D2", 4, 0, 0),
    joint("D3", 4, 1, 0),
    joint("D4", 0, 1, 0, ALL),
  ],
  { addArea: { name: "Deck", joints: ["D1", "D2", "D3", "D4"], section: "Slab", divisions1: 4 } },
  ...load("A", ["D2", "D3"], { m2: 5 }),
  ...load("B", ["D2", "D3"], { f3: -1 }),
  { addGroup: { name: "Root" } },
  ...[{ area: "Deck" }, { joint: "D1" }, { joint: "D4" }].map((member) => ({
    addGroupMember: { group: "Root", ...member },
  })),
  { addSectionCut: { name: "Cut", group: "Root" } },
  { addGeneralizedDisplacement: { name: "Sag" } },
  ...["D2", "D3"].map((name) => ({
    addDisplacementTerm: { displacement: "Sag", joint: name, u3: 0.5 },
  })),
];

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => `S${i + 1}`);

/** A unit cube under 100. */
const BLOCK = [
  { addSolidProperty: { name: "Mass", material: "M" } },
  ...CORNERS.map((name, i) => joint(name, 10 + (i & 1), (i >> 1) & 1, i >> 2, i < 4 ? ALL : [])),
  { addSolid: { name: "Block", joints: CORNERS, property: "Mass" } },
  ...load("A", CORNERS.slice(4), { f3: -25 }),
];

/** A unit square 0.1 thick, pulled by 10. */
const SHEET = [
  { addAreaSection: { name: "Thin", type: "PLANE_STRESS", material: "M", thickness: 0.1 } },
  ...[joint("P1", 20, 0, 0, ALL), joint("P2", 21, 0, 0, ["U3"])],
  ...[joint("P3", 21, 1, 0, ["U3"]), joint("P4", 20, 1, 0, ALL)],
  { addArea: { name: "Sheet", joints: ["P1", "P2", "P3", "P4"], section: "Thin" } },
  ...load("A", ["P2", "P3"], { f1: 5 }),
];

/** A cantilever of 2 m, pulled by 8 and with 3 downwards. */
const LINK = [
  { addLinkProperty: { name: "Springs", ...STIFF } },
  ...[joint("L1", 30, 0, 0, ALL), joint("L2", 32, 0, 0)],
  { addLink: { name: "Arm", jointI: "L1", jointJ: "L2", property: "Springs" } },
  ...load("A", ["L2"], { f1: 8, f3: -3 }),
];

/** A rigid arm of 2 m on springs, with 5 downwards at its tip. */
const BODY = [
  ...[joint("C1", 40, 0, 0), joint("C2", 42, 0, 0)],
  { addJointSpring: { joint: "C1", ...STIFF } },
  { addConstraint: { name: "Rigid" } },
  ...["C1", "C2"].map((name) => ({ addConstrainedJoint: { constraint: "Rigid", joint: name } })),
  ...load("A", ["C2"], { f3: -5 }),
];

/** A cantilever with 100 in a tendon along its axis. */
const BEAM = [
  { addFrameSection: { name: "Rect", material: "M", shape: "RECTANGLE", depth: 0.5, width: 0.3 } },
  { addTendonSection: { name: "Strand", material: "M", area: 1e-4 } },
  ...[joint("F1", 50, 0, 0, ALL), joint("F2", 56, 0, 0)],
  { addFrame: { name: "Beam", jointI: "F1", jointJ: "F2", section: "Rect" } },
  { addTendon: { name: "Cable", jointI: "F1", jointJ: "F2", section: "Strand" } },
  { addPrestressLoad: { tendon: "Cable", pattern: "A", force: 100 } },
];

export const YARD = [
  { addMaterial: { name: "M", elasticModulus: 30e6, poissonRatio: 0 } },
  ...["A", "B"].map((name) => ({ addLoadPattern: { name } })),
  ...[DECK, BLOCK, SHEET, LINK, BODY, BEAM].flat(),
  { addLoadCase: { name: "A" } },
  { addCaseLoad: { loadCase: "A", pattern: "A" } },
  { addLoadCase: { name: "STEPS", type: "MULTISTEP_STATIC" } },
  { addCaseLoad: { loadCase: "STEPS", pattern: "A", step: 1 } },
  { addCaseLoad: { loadCase: "STEPS", pattern: "A", step: 2, scale: -2 } },
  { addCaseLoad: { loadCase: "STEPS", pattern: "B" } },
  { addCombination: { name: "WORST", type: "ENVELOPE" } },
  { addCombinationTerm: { combination: "WORST", loadCase: "STEPS" } },
];
