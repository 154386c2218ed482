import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyse, buildModel, ModelError, readModel, writeModel } from "../../src/index.js";
import { BEAM_S2K, lineOf, withTable } from "../support/files.js";
import { beam, expectNear, FIXED, resultsOf } from "../support/structures.js";

const read = (content) => readModel(content, "S2K");
const asJson = (content) => writeModel(read(content).model, "JSON");
const failures = (content) =>
  Object.fromEntries(
    analyse(read(content).model).cases.flatMap(({ name, failure }) =>
      failure ? [[name, failure.message]] : [],
    ),
  );

test("the example beam gives the textbook's 3wL/8, 5wL/4, wL²/8 and 9wL²/128", () => {
  const { model, diagnostics } = read(BEAM_S2K);
  const dead = resultsOf(analyse(model), "DEAD");
  expectNear([dead.reaction("1").F3, dead.reaction("2").F3], [22.5, 75]);
  expectNear([dead.forces("B1", 6).M3, dead.forces("B1", 2.25).M3], [-45, 25.3125]);
  expect(diagnostics).toEqual([]);
});

test("values are stored in SI, and the display units are the file's", () => {
  const { model } = read(BEAM_S2K.replace("KN, m, C", "Kip, ft, F"));
  expect(model.settings).toMatchObject({
    forceUnit: "KIP",
    lengthUnit: "FT",
    temperatureUnit: "F",
  });
  expectNear([model.joints[1].x, model.materials[0].thermalExpansion], [1.8288, 2.16e-5]);
  expectNear(model.frameDistributedLoads[0].force, 145_939.03, 1e-7);
});

describe("one model however the file was saved", () => {
  const accented = BEAM_S2K.replaceAll("Floor beam", "Träger Ø");
  const tables = accented
    .replace("END TABLE DATA", "")
    .split(/(?=TABLE:)/)
    .slice(1);
  test.each([
    ["with CRLF and tabs", accented.replaceAll("\n", "\r\n").replaceAll("   ", "\t")],
    ["with a byte-order mark", Buffer.from(`\uFEFF${accented}`)],
    ["as UTF-16", Buffer.from(`\uFEFF${accented}`, "utf16le")],
    ["as big-endian UTF-16", Buffer.from(`\uFEFF${accented}`, "utf16le").swap16()],
    ["in a Windows code page", Buffer.from(accented, "latin1")],
    ["with decimal commas", accented.replace(/(\d)\.(\d)/g, "$1,$2")],
    ["with its tables reversed", `${tables.toReversed().join("")}END TABLE DATA`],
    [
      "in other letter case",
      accented
        .replace(/\w+=|TABLE: .*/g, (word) => word.toLowerCase())
        .replace("LoadName=DEAD", "LoadName=dead"),
    ],
    [
      "with comments and empty tables",
      accented
        .replace("Y=0   Z=0\n", "Y=0   Z=0  ; left end\n")
        .replace("END TABLE", 'TABLE: "CONNECTIVITY - AREA"\nEND TABLE'),
    ],
  ])("%s", (_how, content) => {
    expect(asJson(content)).toBe(asJson(accented));
  });
});

describe("a bad file is refused with the line, the field and the cause", () => {
  test.each([
    ["XorR=6", "XorR=six", 'table "JOINT COORDINATES", field XorR: "six" is not a number'],
    ["XorR=6", "XorR=1E999", 'field XorR: "1E999" is not a number'],
    ["XorR=6", "XorR=1,500", 'field XorR: "1,500" is ambiguous'],
    ["XorR=6   Y=0", "XorR=6", "field Y: is missing"],
    ["XorR=6", "XorR=6   XORR=7", "the field XORR is given twice"],
    ["JointJ=3", "JointJ=30", 'field JointJ: there is no joint "30"'],
    ["JointJ=3", "JointJ=2", "frame B2: has both ends at one point"],
    [
      "Joint=3   U1=No",
      "Joint=3   U1=Maybe",
      'field U1: must be one of Yes, No, True, False, not "Maybe"',
    ],
    ["Joint=3   U1=No", "Joint=2   U1=No", "field Joint: is already given on line"],
    ["Joint=3   U1=No", "Joint=4   U1=No", 'field Joint: there is no joint "4"'],
    ["Joint=3   U1=No", "Joint=3   U1=", "field U1: is missing"],
    ["I33=0.0001", "I33=-1", "field I33: frame section Floor beam: i33 must be at least 0"],
    ["FOverLA=8   ", "", "field FOverLA: is missing"],
    [
      "Dir=Gravity   FOverLA=8",
      "Dir=Down   FOverLA=8",
      "field Dir: must be one of X, Y, Z, Gravity",
    ],
    [
      "FOverLA=8",
      "FOverLA=8   DistType=AbsDist   AbsDistA=0   AbsDistB=7",
      "field AbsDistB: frame distributed load (frame B1, load pattern LIVE): endDistance is past the end",
    ],
    ["LoadName=LIVE", "LoadName=SNOW", 'field LoadName: there is no load pattern "SNOW"'],
    ["KN, m, C", "stone, m, C", 'field CurrUnits: "stone, m, C" must name force'],
    [
      'Frame=B2   AnalSect="Floor beam"',
      "Frame=B2   AnalSect=Floor beam",
      "a value with spaces needs quotes",
    ],
    [
      'Frame=B2   AnalSect="Floor beam"',
      'Frame=B2   AnalSect="Floor beam',
      "a quote is not closed",
    ],
  ])("%s as %s", (good, bad, cause) => {
    const spoiled = BEAM_S2K.replace(good, bad);
    expect(() => read(spoiled)).toThrow(cause);
    expect(() => read(spoiled)).toThrow(new RegExp(`^line ${lineOf(BEAM_S2K, good)}[,:]`));
  });

  test.each(
    [
      [BEAM_S2K.slice(0, BEAM_S2K.indexOf("   Frame=B2   LoadPat")), "the file is cut short"],
      [`${BEAM_S2K}TABLE:  "JOINT LOADS - FORCE"`, "there is more after END TABLE DATA"],
      [BEAM_S2K.replace(/.*CurrUnits.*/, ""), "does not give its units"],
      [withTable("JOINT COORDINATES", "Joint=2 XorR=1 Y=0 Z=0"), 'joint "2" is defined twice'],
      ["SYSTEM\n DOF=UX\nEND", "keyword format"],
      ["", "not a SAP2000 table file"],
    ].map(([content, cause]) => [cause, content]),
  )("%s", (cause, content) => {
    expect(() => read(content)).toThrow(cause);
  });

  test("a damaged file gives a model or a ModelError, never a crash", () => {
    const junk = fc.constantFrom(
      "",
      '"',
      "=",
      " _\n",
      "\n",
      "-",
      "0",
      "None",
      ";",
      "constructor",
      "1E308",
    );
    fc.assert(
      fc.property(fc.nat(BEAM_S2K.length), fc.nat(12), junk, (at, cut, insert) => {
        try {
          analyse(read(BEAM_S2K.slice(0, at) + insert + BEAM_S2K.slice(at + cut)).model);
        } catch (error) {
          expect(error).toBeInstanceOf(ModelError);
        }
      }),
      { seed: 20261221, numRuns: 1000 },
    );
  });
});

describe("input that is not supported fails the cases that need it, naming the table", () => {
  const EVERY = ["DEAD", "LIVE", "ULS", "ENVELOPE"];
  const LIVE = EVERY.slice(1);
  test.each([
    ["CONNECTIVITY - CABLE", "Cable=1 JointI=1 JointJ=3", EVERY],
    ["JOINT PANEL ZONE ASSIGNMENTS", "Joint=2 PZFrom=Elastic", EVERY],
    ["FRAME P-DELTA FORCE ASSIGNMENTS", "Frame=B1 Force=20", EVERY],
    ["A TABLE FROM THE FUTURE", "Frame=B1 Stiffening=2", EVERY],
    ["FRAME SPRING ASSIGNMENTS", "Frame=B1 Type=Link LinkProp=GAP", EVERY],
    ["FRAME FIREPROOFING ASSIGNMENTS", "Frame=B1 SelfWt=Yes LoadPat=LIVE", EVERY],
    ["FRAME LOADS - OPEN STRUCTURE WIND", "Frame=B1 LoadPat=LIVE FOverLA=1", LIVE],
    ["FRAME LOADS - STRAIN", "Frame=B1 LoadPat=LIVE Component=Warping Strain=0.001", LIVE],
    ["FRAME LOADS - GRAVITY", "Frame=B1 LoadPat=LIVE CoordSys=Local MultiplierX=1", LIVE],
    ["JOINT LOADS - FORCE", "Joint=2 LoadPat=LIVE FX=5", LIVE],
    ["CASE - STATIC 1 - LOAD ASSIGNMENTS", "Case=LIVE LoadType=Mode LoadName=1 LoadSF=1", LIVE],
    ["MASS SOURCE", "MassSource=M Elements=No Masses=No Loads=Yes LoadPat=DEAD Multiplier=1", []],
    ["FRAME TENSION AND COMPRESSION LIMITS", "Frame=B1 CompLimit=Yes Compression=0", []],
    ["FRAME SECTION PROPERTIES 01 - GENERAL", "SectionName=UNUSED Shape=Joist", []],
  ])("%s: %s", (table, row, blocked) => {
    const expected = Object.fromEntries(
      blocked.map((name) => [name, expect.stringContaining(`"${table}"`)]),
    );
    const content = withTable(table, row);
    expect(failures(content)).toEqual(expected);
    // It must not be lost on the way through either format.
    expect(failures(writeModel(readModel(asJson(content), "JSON").model, "S2K"))).toEqual(expected);
  });

  test.each([
    ["Case=LIVE   Type=LinStatic", "Case=LIVE   Type=NonStatic", "Type=NonStatic", LIVE],
    ["DesignType=Live", "DesignType=Quake   AutoLoad=UBC97", "AutoLoad=UBC97", LIVE],
    ["Shape=General", 'Shape="Auto Select"', "Shape=Auto Select", EVERY],
    ["SymType=Isotropic", "SymType=Cubic", "SymType=Cubic", EVERY],
    ["JointJ=3", "JointJ=3   IsCurved=Yes", "IsCurved=Yes", EVERY],
  ])("%s as %s", (good, asked, reason, blocked) => {
    const expected = Object.fromEntries(
      blocked.map((name) => [name, expect.stringContaining(`${reason} in table`)]),
    );
    const content = BEAM_S2K.replace(good, asked);
    expect(failures(content)).toEqual(expected);
    expect(failures(writeModel(read(content).model, "S2K"))).toEqual(expected);
  });

  test("kept rows follow a rename when they are written back", () => {
    const { model } = read(
      withTable("FRAME LOADS - OPEN STRUCTURE WIND", "Frame=B1 LoadPat=LIVE FOverLA=1"),
    );
    model.loadPatterns[1].name = "IMPOSED";
    expect(writeModel(model, "S2K")).toContain("LoadPat=IMPOSED   FOverLA=1");
  });
});

test("a section keeps only the stated properties that its shape does not give", () => {
  const row = "SectionName=R Material=Steel Shape=Rectangular t3=0.6 t2=0.25 Area=0.15 I33=0.005";
  const section = read(withTable("FRAME SECTION PROPERTIES 01 - GENERAL", row)).model
    .frameSections[1];
  expect(section).toMatchObject({ shape: "RECTANGLE", depth: 0.6, area: undefined, i33: 0.005 });
});

test("a script's file with no cases gets one for each pattern", () => {
  const content = `${BEAM_S2K.slice(0, BEAM_S2K.indexOf('TABLE:  "LOAD CASE'))}END TABLE DATA`;
  expectNear(resultsOf(analyse(read(content).model), "LIVE").reaction("2").F3, 30);
});

test("an unknown field in a describing table is a warning", () => {
  const { diagnostics } = read(BEAM_S2K.replace("Shape=General", "Shape=General   Paint=Red"));
  expect(diagnostics).toMatchObject([
    { severity: "WARNING", message: expect.stringContaining("field Paint") },
  ]);
});

test("a load from a ratio to a distance keeps its place on a frame with joint offsets", () => {
  const input = beam(10, FIXED, [], {
    frame: { jointOffsetJ: [-2, 0, 0] },
    frameDistributedLoads: [{ force: 3, startRatio: 0.25, endDistance: 6 }],
  });
  const { model } = read(writeModel(buildModel(input), "S2K"));
  // The frame is 8 long, so the load runs from 2 to 6.
  expectNear(resultsOf(analyse(model), "L").reaction("I"), { F3: 12, M2: -48 });
});
