import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { floorPlate, irregularFrame, regularFrame, solidBlock } from "../../bench/solver/models.js";
import { meshModel } from "../../src/engine/mesh/mesh.js";
import { Factoriser } from "../../src/engine/system/factoriser.js";
import { analyse, buildModel } from "../../src/index.js";
import { WASM } from "../../src/numeric/kernels/wasm.js";
import { LdlFactors } from "../../src/numeric/sparse/ldl.js";
import { grid, KERNELS, listOf, sameBits, skipIfMissing } from "../numeric/matrices.js";
import { beam, EA, EI, expectNear, FIXED, resultsOf, structure } from "../support/structures.js";

vi.mock("../../src/engine/mesh/mesh.js", { spy: true });

const run = (input, options) => analyse(buildModel(input), options);

describe.each(KERNELS)("with the %s kernel", (kernel) => {
  beforeEach((context) => skipIfMissing(kernel, context));
  const failureOf = (input) => run(input, { kernel }).cases[0].failure;

  test("a cantilever in many pieces moves by PL/EA and PL³/3EI", () => {
    const parts = { frame: { minSegments: 40 }, jointLoads: [{ joint: "J", f1: 5, f3: -2 }] };
    const analysis = run(beam(4, FIXED, [], parts), { kernel, threads: 3 });
    expect(analysis.solver).toMatchObject({ kernel, threads: 3, equations: 240, kept: "NOTHING" });
    expectNear(resultsOf(analysis, "L").moved("J"), { U1: 20 / EA, U3: -128 / (3 * EI) });
  });

  test("a mechanism is refused with the joints and directions that move, and no others", () => {
    const pins = { releasesI: ["M3"], releasesJ: ["M3"] };
    const portal = structure({
      settings: { availableDofs: ["UX", "UZ", "RY"] },
      joints: [
        { name: "A", restraints: FIXED },
        { name: "B", z: 3 },
        { name: "C", x: 4, z: 3 },
        { name: "D", x: 4, restraints: FIXED },
        { name: "sound", x: 7 },
      ],
      frames: [
        { name: "1", jointI: "A", jointJ: "B", ...pins },
        { name: "2", jointI: "B", jointJ: "C" },
        { name: "3", jointI: "D", jointJ: "C", ...pins },
        { name: "4", jointI: "D", jointJ: "sound" },
      ],
    });
    expect(failureOf(portal)).toMatchObject({
      code: "UNSTABLE",
      message: expect.stringContaining("movement of joint B (U1), joint C (U1)."),
    });
  });

  test("one hinged arm is found in a building of many panels", () => {
    const input = regularFrame(4, 4);
    input.joints.push({ name: "tip", x: -2, y: 12, z: 7 });
    const arm = { name: "arm", jointI: "2-2-0", jointJ: "tip", releasesI: ["M3"] };
    input.frames.push({ ...arm, section: "Beam" });
    expect(failureOf(input).message).toContain("movement of joint tip (U3, R2).");
  });

  test("a building with a mechanism in every bay is refused as unstable", () => {
    const input = irregularFrame(3, 4);
    const pins = { releasesI: ["M2", "M3"], releasesJ: ["T", "M2", "M3"] };
    const frames = input.frames.map((frame) => ({ ...frame, ...pins }));
    expect(failureOf({ ...input, frames })).toMatchObject({
      code: "UNSTABLE",
      message: expect.stringMatching(/movement of joint \d+ \(U/),
    });
  });

  test("cases solved together have the digits of each alone, and one that fails spoils no other", () => {
    const names = listOf(11, (n) => `P${n}`);
    const input = beam(4, FIXED, [], {
      frame: { minSegments: 5 },
      loadPatterns: names.map((name) => ({ name })),
      loadCases: names.map((name) => ({ name })),
      caseLoads: names.map((name, n) => ({
        loadCase: name,
        pattern: name,
        scale: n === 3 ? 1e308 : 1,
      })),
      jointLoads: names.map((pattern, n) => ({ pattern, joint: "J", f3: n })),
    });
    const model = buildModel(input);
    const together = analyse(model, { kernel });
    const failed = together.cases.filter(({ failure }) => failure);
    expect(failed.map(({ name }) => name)).toEqual(["P3"]);
    for (const { name, steps } of together.cases.filter(({ failure }) => !failure)) {
      expectNear(resultsOf(together, name).moved("J").U3, (64 * names.indexOf(name)) / (3 * EI));
      const [{ tables }] = analyse(model, { kernel, cases: [name] }).cases[0].steps;
      expect(sameBits(tables.jointDisplacements, steps[0].tables.jointDisplacements)).toBe(true);
    }
  });
});

describe("a model too large for memory is refused", () => {
  const neededBy = ({ message }) =>
    1e9 * Number(/need about ([\d.,]+) GB/.exec(message)[1].replaceAll(",", ""));

  function watchWork() {
    const factorisations = vi.spyOn(LdlFactors.prototype, "refactorise");
    onTestFinished(() => factorisations.mockRestore());
    vi.mocked(meshModel).mockClear();
    return () => ({
      meshes: vi.mocked(meshModel).mock.calls.length,
      factorisations: factorisations.mock.calls.length,
    });
  }

  const bySize = ({ areas: [area], ...rest }) => ({
    ...rest,
    areas: [{ ...area, maxSize1: 0.125, maxSize2: 0.25 }],
  });

  test.each([
    ["a frame", beam(4, FIXED, [], { frame: { maxSegmentLength: 2 ** -10 } }), "4,096", 12],
    ["a slab", floorPlate(300), "90,000", 24],
    ["a slab divided by size", bySize(floorPlate(1)), "51,200", 24],
    ["a block", solidBlock(40), "64,000", 24],
  ])("before %s is meshed, with the size that it needs", (_, input, elements, dofs) => {
    const work = watchWork();
    const { cases, solver } = run(input, { memoryLimit: 1e6 });
    expect(cases[0].failure.code).toBe("TOO_LARGE");
    expect(cases[0].failure.message).toMatch(
      new RegExp(
        `its ${elements} elements alone need about .* GB of memory, and there is 0.001 GB$`,
      ),
    );
    // No less than a triangle of each element's stiffness.
    const least = 4 * dofs ** 2 * Number(elements.replace(",", ""));
    expect(neededBy(cases[0].failure)).toBeGreaterThan(least);
    expect([solver, work()]).toEqual([undefined, { meshes: 0, factorisations: 0 }]);
  });

  test("before it is factorised, with a size that is enough and no more", () => {
    const [input, work] = [regularFrame(3, 4), watchWork()];
    const failureWithin = (memoryLimit) => run(input, { memoryLimit }).cases[0].failure;
    // Sizes are given to three figures.
    const failure = failureWithin(1.01 * neededBy(failureWithin(1)));
    expect(failure.code).toBe("TOO_LARGE");
    expect(failure.message).toContain(`its ${4 * 16 * 6} equations need about`);
    expect(work()).toEqual({ meshes: 1, factorisations: 0 });
    expect(failureWithin(0.99 * neededBy(failure)).code).toBe("TOO_LARGE");
    expect(failureWithin(1.01 * neededBy(failure))).toBeUndefined();
    expect(work()).toEqual({ meshes: 3, factorisations: 1 });
  });

  test("when WebAssembly cannot address its factors, however much memory there is", () => {
    const factoriser = new Factoriser({ kernel: "wasm", memoryLimit: Infinity });
    expect(() => factoriser.analyse(grid([22, 22, 22], 36), 0)).toThrow(
      /383,328 equations need .* GB, and the wasm kernel can address 4.29 GB/,
    );
  });
});

test("the size reported for the factors is the size that is allocated", () => {
  const allocate = vi.spyOn(WASM, "allocate");
  onTestFinished(() => allocate.mockRestore());
  const { solver } = run(regularFrame(2, 2), { kernel: "wasm" });
  expect(allocate.mock.calls).toEqual([[solver.factorBytes]]);
});

test.each([
  ["threads", 0],
  ["threads", 1.5],
  ["memoryLimit", 0],
  ["memoryLimit", NaN],
])("%s of %d is refused by name", (option, value) => {
  expect(() => run(beam(4, FIXED, []), { [option]: value })).toThrow(`${option} must be`);
});
