import { expect, test } from "vitest";
import { buildModel } from "../../src/index.js";
import { areaAxes, frameLine, freeAxes, jointPosition, linkAxes } from "../../src/model/axes.js";
import { ModelIndex } from "../../src/model/model-index.js";
import { beam, expectNear, FIXED, solve } from "../support/structures.js";
import { jointsAt, withBodies } from "../support/surfaces.js";

const [X, Y, Z] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const minus = (axis) => axis.map((x) => -x);

function indexWith(orientation, parts = {}) {
  return new ModelIndex(
    buildModel(
      withBodies({
        joints: jointsAt({ A: [3, 4, 0], B: [3, 4, 2], C: [3, 0, 2], D: [9, 4, 0] }),
        coordinateSystems: [{ name: "C", x: 3, y: 1, z: -4, aboutZ: 90 }],
        orientations: [{ name: "O", ...orientation }],
        linkProperties: [{ name: "K" }],
        ...parts,
      }),
    ),
  );
}

test.each([
  [{}, [X, Y, Z]],
  [{ planeDirection: "CR" }, [[0.6, 0.8, 0], [-0.8, 0.6, 0], Z]],
  [{ plane: "PLANE_32", planeDirection: "MINUS_CA" }, [[-0.6, -0.8, 0], [0.8, -0.6, 0], Z]],
  [
    { axisSystem: "C", axisDirection: "SR", planeSystem: "C", planeDirection: "SB" },
    [[0, 0.8, -0.6], minus(X), [0, 0.6, 0.8]],
  ],
  [{ plane: "PLANE_21", axisTo: "D", planeFrom: "B", planeTo: "C" }, [minus(Y), X, Z]],
  [
    { plane: "PLANE_13", axisVector: [0, 0, 5], planeSystem: "C", planeVector: [1, 0, 1] },
    [Z, X, Y],
  ],
  [
    { plane: "PLANE_23", axisDirection: "X", planeDirection: "MINUS_X", secondDirection: "Y" },
    [Z, X, Y],
  ],
])("a joint at (3, 4, 0) oriented by %j", (orientation, expected) => {
  const index = indexWith(orientation);
  const joint = { ...index.model.joints[0], orientation: index.model.orientations[0].id };
  expectNear(freeAxes(index, joint, [3, 4, 0]), expected);
});

test("a frame takes the plane vector, and then its angle", () => {
  const frames = [0, 90].map((angle) => ({
    name: `F${angle}`,
    jointI: "A",
    jointJ: "D",
    orientation: "O",
    angle,
  }));
  const index = indexWith({ plane: "PLANE_13", planeDirection: "Z" }, { frames });
  expectNear(
    index.model.frames.map((frame) => frameLine(index, frame).axes),
    [
      [X, Y, Z],
      [X, Z, minus(Y)],
    ],
  );
});

test("an area has axis 2 upward by default, or takes the plane vector", () => {
  const areas = [
    { name: "1", joints: [..."ACB"] },
    { name: "2", joints: [..."ACB"], orientation: "O" },
  ];
  const index = indexWith({ planeDirection: "MINUS_Z" }, { areas });
  const axes = index.model.areas.map((area) =>
    areaAxes(
      index,
      area,
      area.joints.map((joint) => jointPosition(index, joint)),
    ),
  );
  expectNear(axes, [
    [minus(Y), Z, minus(X)],
    [minus(Z), minus(Y), minus(X)],
  ]);
});

test("a link takes the axis vector only if it has no length", () => {
  const links = [
    { name: "1", jointJ: "A" },
    { name: "2", jointI: "A", jointJ: "D" },
  ].map((link) => ({ ...link, property: "K", orientation: "O" }));
  const index = indexWith(
    { plane: "PLANE_12", axisDirection: "Y", planeDirection: "Z" },
    { links },
  );
  expectNear(
    index.model.links.map((link) => linkAxes(index, link)),
    [
      [Y, Z, X],
      [X, Z, minus(Y)],
    ],
  );
});

test("an orientation that does not suit an object is refused by name", () => {
  const frames = [{ name: "F", jointI: "A", jointJ: "D", orientation: "O" }];
  expect(() => indexWith({}, { frames })).toThrow(
    "frame F: orientation O has PLANE_31, but here the plane must start with axis 1",
  );
  expect(() => indexWith({ plane: "PLANE_12", secondDirection: "MINUS_X" }, { frames })).toThrow(
    "frame F: orientation O gives only plane vectors that lie along axis 1",
  );
});

test("loads on frames follow the coordinate system that they name", () => {
  const load = { coordinateSystem: "C", direction: "X" };
  const { base } = solve(
    beam(2, FIXED, [], {
      coordinateSystems: [{ name: "C", aboutZ: 90, aboutY: 30 }],
      framePointLoads: [{ ...load, ratio: 1, force: 4 }],
      frameDistributedLoads: [{ ...load, force: 3 }],
    }),
  );
  expectNear(base, { FX: 0, FY: -5 * Math.sqrt(3), FZ: 5 });
});
