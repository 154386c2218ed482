import { expect, test } from "vitest";
import { buildModel, validateModel } from "../../src/index.js";
import { FIXED, MATERIAL, SECTION } from "../support/structures.js";
import { boxJoints, jointsAt, withBodies } from "../support/surfaces.js";

const JOINTS = [
  ...boxJoints("", [0, 0, 0], [1, 1, 1], () => FIXED),
  ...jointsAt({ M: [0.3, 0.3, 0, FIXED], N: [2, 0, 0, FIXED], W: [-1, 0, 1, FIXED] }),
];
const FRAME = { name: "F", jointI: "1", jointJ: "2" };

const area = (joints, more = {}) => ({ areas: [{ name: "A", joints: [...joints], ...more }] });
const solid = (joints, more = {}) => ({ solids: [{ name: "B", joints: [...joints], ...more }] });
const frame = (more) => ({ frames: [{ ...FRAME, ...more }] });
const tendon = (points, more = {}) => ({
  tendonSections: [{ name: "TS", material: "M", area: 1e-3, ...more }],
  tendons: [{ name: "T", jointI: "1", jointJ: "2", section: "TS" }],
  tendonPoints: points.map(([order, x, type]) => ({ tendon: "T", order, x, type })),
});
const model = (parts) => buildModel(withBodies({ joints: JOINTS, ...parts }));

test.each([
  [area("12N"), "area A: joints enclose no area"],
  [area("1234"), "area A: joints enclose no area"],
  [area("1N34"), "area A: joints make an outline that crosses or touches itself"],
  [area("1224"), "area A: joints put two corners at one point"],
  [area("12M3"), "area A: joints make an element that is inverted at joint M"],
  [area("1283"), "area A: joints are warped by more than 45°"],
  [area("12N83"), "area A: joints do not lie in one plane"],
  [area("12"), "area A: joints must hold 3 to 1000 items, not 2"],
  [area("1243", { offsets: [0, 0, 0] }), "offsets must hold one value for each of the 4 joints"],
  [
    area("1243", { maxSize1: 1e-3, maxSize2: 1e-3 }),
    "area A: would be meshed into more than 250000 elements",
  ],
  [{ ...area("1243"), section: { thickness: undefined } }, "area A: section T has no thickness"],
  [
    { ...area("1243"), section: { type: "ASOLID" } },
    "area A: joints must lie in a plane through the asolid's axis",
  ],
  [
    { ...area("12W"), section: { type: "ASOLID" } },
    "area A: joints lie on both sides of the asolid's axis",
  ],
  [
    { ...area("1243"), areaRotateLoads: [{ area: "A", speed: 1 }] },
    "cannot act on an area of the type SHELL",
  ],
  [
    { ...area("124"), areaPressureLoads: [{ area: "A", face: "EDGE", edge: 4 }] },
    "must be at most 3",
  ],
  [solid("56781234"), "solid B: joints make a solid that is inside out"],
  [solid("12435687"), "solid B: joints make a solid that is twisted or folded"],
  [solid("12341234"), "solid B: joints enclose no volume"],

  [frame({ fixityM3I: 5 }), "frame F: fixityM3I needs M3 in releasesI"],
  [frame({ releasesI: ["P", "T"], releasesJ: ["P", "T"], fixityPI: 5 }), "free T at both ends"],
  [
    frame({ jointOffsetJ: [-1, 0, 0] }),
    "frame F: jointOffsetJ and jointOffsetI leave the frame no length",
  ],
  [
    { ...frame({ jointOffsetJ: [-0.5, 0, 0] }), framePointLoads: [{ frame: "F", distance: 0.8 }] },
    "distance is past the end of the frame",
  ],
  [{ frameSections: [{ name: "S", shape: "NONPRISMATIC" }] }, "but there are no section segments"],
  [
    {
      frameSections: [SECTION, { name: "V", shape: "NONPRISMATIC" }],
      sectionSegments: [{ section: "V", order: 1, startSection: "V" }],
    },
    "startSection must be prismatic",
  ],
  [
    { materials: [{ ...MATERIAL, e2: 1e8 }] },
    "material M: e2 is not a property of an isotropic material",
  ],
  [
    { materials: [{ ...MATERIAL, symmetry: "ORTHOTROPIC", u14: 0.1 }] },
    "u14 is not a property of an orthotropic material",
  ],
  [
    { materials: [{ ...MATERIAL, poissonRatio: 0.6 }] },
    "poissonRatio must be above -1 and at most 0.5",
  ],
  [
    { materialStates: [1, 2].map((elasticModulus) => ({ material: "M", elasticModulus })) },
    "temperature is the same as another's",
  ],

  [
    { coordinateSystems: [{ name: "C" }], jointMasses: [{ joint: "1", coordinateSystem: "C" }] },
    "coordinateSystem has no meaning with axes LOCAL",
  ],
  [
    { ...frame(), frameSprings: [{ frame: "F", stiffness: 1, direction: "VECTOR" }] },
    "vector must be given",
  ],
  [
    { constraints: [{ name: "C", axis: "Z" }] },
    "constraint C: axis has no meaning for the type BODY",
  ],
  [
    tendon([
      [1, 0],
      [2, 1, "PARABOLA"],
    ]),
    "number 2 is on a curve, and so needs a point of the type END on each side",
  ],
  [
    tendon([
      [1, 0],
      [2, 3, "CIRCLE"],
      [3, 2],
    ]),
    "number 2 must lie between the points on each side of it",
  ],
  [
    { ...tendon([]), prestressLoads: [{ tendon: "T" }] },
    "force or stress is required, but not both",
  ],
  [
    {
      loadCases: [
        { name: "L", initialCase: "K" },
        { name: "K", initialCase: "L" },
      ],
    },
    "load case L: starts from itself: L → K → L",
  ],
  [
    { caseLoads: [{ loadCase: "L", pattern: "L", step: 2 }] },
    "step needs a case of the type MULTISTEP_STATIC",
  ],
  [
    {
      generalizedDisplacements: [{ name: "G" }],
      displacementTerms: [{ displacement: "G", joint: "1", r3: 1 }],
    },
    "r3 is for an angle, and this is a length",
  ],
  [
    { sectionCuts: [{ name: "S", quadrilaterals: Array(12).fill(0) }] },
    "section cut S: quadrilaterals has corners, in number 1, that put two corners at one point",
  ],
])("refuses (%#) with its place and cause", (parts, message) => {
  expect(() => model(parts)).toThrow(message);
});

test.each([
  [
    { ...area("1243", { f11Modifier: 0.5 }), section: { type: "PLANE_STRESS" } },
    "area A: has stiffness modifiers, which only shells",
  ],
  [
    {
      ...area("1243"),
      section: { type: "MEMBRANE" },
      areaTemperatureLoads: [{ area: "A", gradient3: 1 }],
    },
    "gradient3 has no effect on an area of the type MEMBRANE",
  ],
  [
    {
      ...tendon([], { asElements: true }),
      prestressLoads: [{ tendon: "T", force: 1, creepLoss: 1 }],
    },
    "creepLoss has no effect on a tendon that is modelled as elements",
  ],
  [
    { ...tendon([]), tendonStrainLoads: [{ tendon: "T", strain: 1 }] },
    "has no effect on a tendon that is modelled as loads",
  ],
  [
    { materials: [{ ...MATERIAL, symmetry: "ORTHOTROPIC", poissonRatio: 0.9 }] },
    "a solid of it would be unstable",
  ],
  [
    { linkProperties: [{ name: "K", u1: 1, u1r1: 1e-3 }] },
    "link property K: has coupling terms too large",
  ],
  [solid("123M5678"), "solid B: joints make a solid that folds in at joint M"],
  [
    { ...area("PQR"), joints: jointsAt({ P: [0, 0], Q: [1, 0], R: [0, 1] }) },
    "area A: is connected to no support",
  ],
])("warns (%#) of input that has no effect or cannot work", (parts, message) => {
  expect(validateModel(model(parts)).map((found) => found.message)).toEqual([
    expect.stringContaining(message),
  ]);
});

test("areas, solids, springs, links and welds connect and support, so none is called loose", () => {
  const joints = [
    ...boxJoints("", [0, 0, 0], [1, 1, 1]),
    ...jointsAt({ P: [1, 1, 1], Q: [2, 1, 1], R: [2, 2, 1], S: [2, 2, 1], G: [5, 5] }),
  ];
  const parts = {
    joints,
    ...solid("12345678"),
    ...area("PQR"),
    solidSprings: [{ solid: "B", face: 5, stiffness: 1 }],
    constraints: [{ name: "W", type: "WELD" }],
    constrainedJoints: joints.slice(0, 10).map(({ name }) => ({ constraint: "W", joint: name })),
    linkProperties: [{ name: "K" }],
    links: [
      { name: "1", jointI: "R", jointJ: "S", property: "K" },
      { name: "2", jointJ: "G", property: "K" },
    ],
  };
  expect(validateModel(model(parts))).toEqual([]);
});
