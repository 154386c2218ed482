import { describe, expect, test } from "vitest";
import { readModel } from "../../src/index.js";
import { lineOf } from "../support/files.js";
import { LIBRARY_S2K, libraryWith, listed, readS2k } from "./library.js";

const LIBRARY = readS2k(LIBRARY_S2K);
const named = (model, kind, name) => listed(model, kind).find((one) => one.name === name);
const near = (value) => expect.closeTo(value, 9);

test("the library's tables are all used", () => {
  const { model, diagnostics } = readModel(LIBRARY_S2K, "S2K");
  expect(model.keptTables).toEqual([]);
  // The warnings of validation name an entity, and those of the reader do not.
  expect(diagnostics.filter(({ kind }) => kind === undefined)).toEqual([]);
});

describe("a table's rows mean", () => {
  test.each([
    // TURNED has its origin at X = 4, its X along global Y and its Y along −X.
    ["joints", "2", { x: 0, y: 0, z: 3 }],
    ["joints", "5", { x: 4, y: 3, z: 3 }],
    ["joints", "6", { x: 0, y: 3, z: 3 }],
    ["joints", "7", { angleA: 20, orientation: "AXES1" }],
    ["joints", "4", { orientation: "AXES1" }],
    ["joints", "8", { orientation: undefined }],
    [
      "orientations",
      "AXES1",
      {
        plane: "PLANE_32",
        axisVector: undefined,
        axisFrom: "1",
        axisTo: "3",
        planeSystem: "TILTED",
        planeVector: [1, 2, 0],
        planeDirection: "MINUS_CR",
      },
    ],
    [
      "materials",
      "Timber",
      {
        symmetry: "ORTHOTROPIC",
        e2: 4e5,
        e3: undefined,
        shearModulus: 6e5,
        g13: undefined,
        g23: 6e4,
        u23: 0.3,
      },
    ],
    ["materials", "Hot", { elasticModulus: 2e8 }],
    ["frameSections", "Stated", { centroid2: 0.04, centroid3: -0.01 }],
    ["frameSections", "Wedge", { shape: "POLYGON", area: 0.12, i33: undefined }],
    [
      "areaSections",
      "Slab",
      { type: "SHELL", thickPlate: true, bendingThickness: 0.18, m11Modifier: 0.5 },
    ],
    ["areaSections", "Deck", { thickPlate: false, bendingThickness: undefined, materialAngle: 30 }],
    ["areaSections", "Strip", { type: "PLANE_STRAIN", incompatibleModes: false }],
    ["areaSections", "Ring", { type: "ASOLID", arc: 10 }],
    [
      "linkProperties",
      "Bearing",
      { u1: 5000, dampingU1: 3, shearDistance2: 0.1, shearDistance3: 0, r3: 80, u1r2: 40 },
    ],
    [
      "frames",
      "B1",
      {
        endOffsetI: 0.2,
        endOffsetJ: 0.1,
        rigidFactor: 0.5,
        divideAtCrossings: true,
        addedMass: 0.3,
        referenceTemperature: 15,
      },
    ],
    ["frames", "B2", { sectionLength: 6, sectionStart: 0.1 }],
    [
      "frames",
      "B3",
      {
        cardinalPoint: "TOP_CENTRE",
        jointOffsetI: [0, -0.1, 0.02],
        jointOffsetJ: undefined,
        offsetAxes: "LOCAL",
        mirror3: true,
        fixityV3I: 30000,
      },
    ],
    [
      "frames",
      "C1",
      {
        autoEndOffsets: true,
        takesAreaLoad: false,
        materialTemperature: 200,
        materialTemperaturePattern: "Depth",
      },
    ],
    [
      "frames",
      "C3",
      {
        cardinalPoint: "BOTTOM_LEFT",
        offsetAxes: "GLOBAL",
        offsetSystem: "TURNED",
        offsetsAct: false,
      },
    ],
    [
      "areas",
      "Floor",
      {
        offsets: [0.01, 0.02, 0, 0],
        divisions1: 2,
        divisions2: 3,
        restrainEdges: true,
        m12Modifier: 0.1,
      },
    ],
    [
      "areas",
      "Balcony",
      {
        joints: ["6", "5", "9", "10", "11"],
        thicknesses: [0.2, 0.2, 0.15, 0.1, 0.15],
        edgeConstraints: true,
      },
    ],
    ["areas", "Cladding", { section: undefined }],
    ["areas", "Ring", { maxSize1: 0.5, maxSize2: 0.75 }],
    ["links", "Tie", { jointI: "2", jointJ: "12", factor: 2 }],
    ["links", "Pad", { jointI: undefined, jointJ: "9" }],
    ["sectionCuts", "Face", { group: "Front", about: [0, 0, 3], angleA: 90 }],
    [
      "sectionCuts",
      "Storey",
      {
        group: undefined,
        about: undefined,
        positiveSide: false,
        quadrilaterals: [-1, -1, 1.5, 5, -1, 1.5, 5, 4, 1.5, -1, 4, 1.5],
      },
    ],
    ["loadCases", "L", { type: "LINEAR_STATIC", initialCase: "DEAD" }],
    ["loadCases", "STEPS", { type: "MULTISTEP_STATIC" }],
  ])("%s %s", (kind, name, fields) => {
    expect(named(LIBRARY, kind, name)).toMatchObject(fields);
  });

  test.each([
    ["materialStates", [{ temperature: 20 }, { temperature: 500, elasticModulus: 1.2e8 }]],
    ["sectionPolygons", [{ points: [0, 0, 0, 0.4, 0.6, 0], material: undefined }]],
    [
      "sectionSegments",
      [
        { length: 1, endSection: "Small", i33Variation: "CUBIC" },
        { length: undefined, share: 2, endSection: undefined },
      ],
    ],
    // As given; a weight over g; a volume times 2.5.
    [
      "jointMasses",
      [
        { axes: "LOCAL", u1: 2, r3: 5 },
        { coordinateSystem: "TURNED", u1: near(1), r1: near(2) },
        { u1: 5, r3: 10 },
      ],
    ],
    [
      "constrainedJoints",
      ["Floors", "Floors_1", "Floors", "Floors_1", "Floors_1", "Level", "Level"].map(
        (constraint) => ({ constraint }),
      ),
    ],
    [
      "areaSprings",
      [
        { face: "TOP", direction: "LOCAL_3" },
        { face: "EDGE", edge: 2, direction: "NORMAL" },
        { direction: "VECTOR", vector: [0, 1, 1] },
      ],
    ],
    ["tendonPoints", ["END", "PARABOLA", "END", "END"].map((type) => ({ type }))],
    [
      "groupMembers",
      [
        { frame: "B1" },
        { joint: "2" },
        { area: "Floor" },
        { solid: "Block" },
        { link: "Tie" },
        { tendon: "T1" },
      ],
    ],
    ["displacementTerms", [{ u1: 1, armR2: 0.5 }, { u1: -1 }, { slopeU2: 0.25, r3: 1, u2: 0 }]],
    ["frameTemperatureLoads", [{ temperature: 0 }]],
    ["frameStrainLoads", [{ curvature3: 0.0002, jointPattern: "Depth" }]],
    ["frameDeformationLoads", [{ u1: 0.001, r3: 0 }]],
    [
      "areaUniformLoads",
      [
        { path: "AREA", direction: "Z", projected: true, coordinateSystem: "TILTED" },
        { path: "ONE_WAY", direction: "GRAVITY" },
      ],
    ],
    ["areaTemperatureLoads", [{ temperature: undefined, gradient3: 50 }]],
    [
      "prestressLoads",
      [
        {
          force: 500,
          jackFrom: "J",
          friction: 0.15,
          anchorageSet: 0.001,
          shorteningLoss: 1000,
          relaxationLoss: 4000,
        },
        { force: undefined, stress: 1e5 },
      ],
    ],
    ["caseAccelerations", [{ x: 3 }, { rz: 0.1 }]],
    ["caseLoads", [undefined, undefined, undefined, 2].map((step) => ({ step }))],
  ])("%s", (kind, entities) => {
    expect(listed(LIBRARY, kind)).toMatchObject(entities);
  });
});

test.each([
  ['MeshType="Points on Edges" PtsFromPt=Yes', { divideAtJoints: true, maxSize1: undefined }],
  ['MeshType="Points on Edges" PtsFromPt=No PtsFromLine=No', { divideAtJoints: false }],
  ["MeshType=General GenMaxSize=0.8", { divideAtJoints: true, maxSize1: 0.8, maxSize2: 0.8 }],
  // Zero stands for SAP2000's 120 cm, and for 30 cm in a sub-mesh.
  ['MeshType="Maximum Size" Max1=0 Max2=2', { maxSize1: 1.2, maxSize2: 2 }],
  [
    'MeshType="Cookie Cut Points" SubMesh=Yes SubMeshSize=0',
    { divideAtJoints: true, maxSize2: 0.3 },
  ],
])("an area's %s", (cells, fields) => {
  const model = readS2k(libraryWith({ "AREA AUTO MESH ASSIGNMENTS": `Area=Cladding ${cells}` }));
  expect(named(model, "areas", "Cladding")).toMatchObject(fields);
});

describe("a bad row is refused with its line and the cause", () => {
  test.each([
    [
      "CoordSys=TURNED   F1=10",
      "CoordSys=SKEW   F1=10",
      'field CoordSys: there is no coordinate system "SKEW"',
    ],
    ["Joint=9   Constraint=Level", "Joint=9   Constraint=Flat", 'there is no constraint "Flat"'],
    ["NumJoints=5", "NumJoints=6", "field NumJoints: differs from the 5 joints"],
    ["Area=Balcony   Joint1=11", "Area=Floor   Joint1=2", "field Area: is already given on line"],
    ["Joint3=3   Joint4=2", "Joint4=2", "field Joint3: is missing"],
    ["Area=Strip   Joint1=41", "Area=Band   Joint1=41", "needs a row in table"],
    ["Joint8=28", "Joint8=29", 'there is no joint "29"'],
    ["Floor   Angle=90", "Floor   Angle=90   AdvanceAxes=Yes", "field AdvanceAxes: is Yes, but"],
    ['"8 (top center)"', "top", "must start with a number from 1 to 11"],
    ["DOF=U3   Fixed", "DOF=U2   Fixed", "field DOF: is already given on line"],
    ["Material=Rock   UnitWeight", "Material=Steel   UnitWeight", "is already given on line"],
    ["Face=6   Pressure=200", "Face=6", "field Pressure: is missing"],
    ["LoadType=Stress   Stress", "LoadType=Force   Stress", "field Force: is missing"],
    ["Face   DefinedBy=Group", "Face   DefinedBy=Quad", "field DefinedBy: is Quad, but"],
    ["GenDispl=Twist", "GenDispl=Drift", "is both translational and rotational"],
    ["InitialCond=DEAD", "InitialCond=EARLY", 'field InitialCond: there is no load case "EARLY"'],
  ])("%s as %s", (good, bad, cause) => {
    expect(() => readS2k(LIBRARY_S2K.replace(good, bad))).toThrow(
      new RegExp(`^line ${lineOf(LIBRARY_S2K, good)}, .*${cause}`),
    );
  });
});
