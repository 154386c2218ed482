/** Short ways to edit a model through GraphQL, and to read what came of it. */

export function edit(client, modelId, edits, message) {
  return client.editModel({ modelId, edits: [edits].flat(), message });
}

export const moveJoint = (target, set) => ({ updateJoint: { target, set } });
export const setFrame = (target, set) => ({ updateFrame: { target, set } });
export const removeJoint = (target) => ({ removeJoint: { target, cascade: true } });
export const removeFrame = (target) => ({ removeFrame: { target, cascade: true } });

export const addFrame = (name, jointI, jointJ, more = {}) => ({
  addFrame: { name, jointI, jointJ, section: "Floor beam", ...more },
});

/** Twice as stiff as the beam's own section. */
export const HEAVY = {
  addFrameSection: {
    name: "Heavy",
    material: "Steel",
    area: 0.01,
    i33: 2e-4,
    i22: 1e-5,
    torsionConstant: 1e-6,
  },
};

export function texts(list) {
  return (list.nodes ?? list).map(({ text }) => text);
}

export function exported(client, modelId, revision) {
  return client.exportModel(modelId, "JSON", revision).then(JSON.parse);
}

/** Runs SQL as someone with the database's keys might, behind its triggers. */
export function tamper(rig, statement) {
  return rig.sql(`BEGIN; SET LOCAL session_replication_role = replica; ${statement}; COMMIT`);
}
