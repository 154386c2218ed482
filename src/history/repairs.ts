import type { Diagnostic, EntityRef } from "../model/diagnostics.js";
import { mapItems } from "../model/fields.js";
import { mention } from "../model/model-index.js";
import { isKind, type Kind } from "../model/model.js";
import {
  changedFields,
  type Contents,
  type Entry,
  keyOf,
  type Place,
  referencesIn,
  same,
  withValue,
} from "./contents.js";

/** One step that puts a diagnostic right. */
export interface Repair {
  action: "REMOVE" | "RENAME" | "MERGE";
  text: string;
  apply(contents: Contents): void;
}

/** The fields of a frame, besides its modifiers, that mean the same from either end. */
const UNDIRECTED = [
  ...["name", "jointI", "jointJ", "section", "material", "addedMass", "takesAreaLoad"],
  ...["divideAtJoints", "divideAtCrossings", "minSegments", "maxSegmentLength"],
  ...["minStations", "maxStationSpacing"],
];

/** Offers the repairs of one model that cannot lose a load or a support unnoticed. */
export class Repairs {
  private readonly users = new Map<string, Entry[]>();
  private readonly names = new Set<unknown>();
  private readonly analysedGroups = new Set<unknown>();

  constructor(private readonly contents: Contents) {
    for (const entry of contents.values()) {
      this.names.add(entry.values.name);
      if (entry.kind !== "groupMembers" && entry.values.group)
        this.analysedGroups.add(entry.values.group);
      for (const key of new Set(referencesIn(entry.kind, entry.values).map(keyOf))) {
        if (!this.users.get(key)?.push(entry)) this.users.set(key, [entry]);
      }
    }
  }

  for({ code, field, kind = "", entityId: id = "", related = [] }: Diagnostic): Repair | undefined {
    const entry = isKind(kind) ? this.find({ kind, id }) : undefined;
    const other = this.find(related.at(0));
    if (!entry) return undefined;
    if (code === "DANGLING_REFERENCE") return this.removal(entry);
    if (code === "DUPLICATE_NAME") return this.renaming(entry);
    if (code === "COINCIDENT_JOINTS" && other) return this.joining(entry, other);
    if (code === "OVERLAPPING_FRAMES" && other) return this.removalOfTwin(entry, other);
    // With a field, it is the offsets that leave no length, and the joints are apart.
    if (code === "ZERO_LENGTH" && kind === "frames" && !field) return this.collapse(entry);
    if (code === "LOOSE_JOINT" && this.isBare(entry)) return this.removal(entry);
    return undefined;
  }

  private find(place: EntityRef | undefined): Entry | undefined {
    return place && this.contents.get(keyOf(place));
  }

  private usersOf(place: Place, kind?: Kind): Entry[] {
    return (this.users.get(keyOf(place)) ?? []).filter((user) => !kind || user.kind === kind);
  }

  /** Whether nothing would go with it but its places in groups that no section cut or tendon uses. */
  private isBare(entry: Entry): boolean {
    return this.usersOf(entry).every(
      (user) => user.kind === "groupMembers" && !this.isAnalysed(user),
    );
  }

  private isAnalysed(member: Entry): boolean {
    return this.analysedGroups.has(member.values.group);
  }

  /** Whether the frame would be the same if it were drawn the other way. */
  private isReversible({ values }: Entry): boolean {
    const section = this.find({ kind: "frameSections", id: String(values.section) });
    return (
      section?.values.shape !== "NONPRISMATIC" &&
      Object.keys(values).every((field) => field.endsWith("Modifier") || UNDIRECTED.includes(field))
    );
  }

  private removal(entry: Entry): Repair {
    const going = new Set([entry]);
    for (const one of going) for (const user of this.usersOf(one)) going.add(user);
    const others = going.size - 1;
    const company = others === 1 ? "1 entity that depends" : `${others} entities that depend`;
    return {
      action: "REMOVE",
      text: `remove ${nameOf(entry)}${others > 0 ? `, and ${company} on it` : ""}`,
      apply: (contents) => going.forEach((one) => contents.delete(keyOf(one))),
    };
  }

  private renaming(entry: Entry): Repair {
    const stem = String(entry.values.name).slice(0, 190);
    let count = 2;
    while (this.names.has(`${stem}-${count}`)) count++;
    const name = `${stem}-${count}`;
    return {
      action: "RENAME",
      text: `rename this ${nameOf(entry)} to ${name}`,
      apply: (contents) => contents.set(keyOf(entry), withValue(entry, "name", name)),
    };
  }

  private removalOfTwin(frame: Entry, other: Entry): Repair | undefined {
    const differences = changedFields({ ...frame, before: frame.values, after: other.values });
    const { jointI, jointJ } = frame.values;
    const isReversed = other.values.jointI === jointJ && other.values.jointJ === jointI;
    const mayDiffer =
      isReversed && this.isReversible(frame) ? ["name", "jointI", "jointJ"] : ["name"];
    const spare = [frame, other].find((one) => this.isBare(one));
    return spare && differences.every((field) => mayDiffer.includes(field))
      ? this.removal(spare)
      : undefined;
  }

  private collapse(frame: Entry): Repair | undefined {
    const [start, end] = referencesIn(frame.kind, frame.values).map((joint) => this.find(joint));
    if (!start || !end || !this.isBare(frame)) return undefined;
    const removal = this.removal(frame);
    if (start === end) return removal;
    const joining = this.joining(end, start, frame);
    if (!joining) return undefined;
    const apply = (contents: Contents): void => {
      joining.apply(contents);
      removal.apply(contents);
    };
    return { action: "MERGE", text: `${removal.text}, and ${joining.text}`, apply };
  }

  /** Moves all that is on one joint to the other. `link` is a frame between them that is going. */
  private joining(joint: Entry, into: Entry, link?: Entry): Repair | undefined {
    const both = [joint, into];
    const held = both.flatMap(({ values }) => (values.restraints ? [values.restraints] : []));
    const isUnclear =
      ["angleA", "angleB", "angleC", "orientation"].some(
        (angle) => joint.values[angle] !== into.values[angle],
      ) ||
      (held.length === 2 && !same({ kind: "joints", field: "restraints" }, held[0], held[1])) ||
      // These would add up, or spread to the other joint's frames.
      both.some((one) => this.usersOf(one, "jointPatternValues").length > 0) ||
      both.every((one) => this.usersOf(one, "groundDisplacements").length > 0) ||
      // One joint would tie the two constraints together.
      both.every((one) => this.usersOf(one, "constrainedJoints").length > 0) ||
      this.usersOf(joint).some((user) => user !== link && this.usersOf(into).includes(user));
    if (isUnclear) return undefined;
    const apply = (contents: Contents): void => {
      for (const user of this.usersOf(joint)) {
        const moved = referencesIn(user.kind, user.values).filter(
          (one) => keyOf(one) === keyOf(joint),
        );
        contents.set(
          keyOf(user),
          moved.reduce(
            (entry, { field }) =>
              withValue(
                entry,
                field,
                mapItems(entry.values[field], (id) => (id === joint.id ? into.id : id)),
              ),
            user,
          ),
        );
      }
      contents.set(keyOf(into), withValue(into, "restraints", held.at(0)));
      contents.delete(keyOf(joint));
    };
    return { action: "MERGE", text: `merge ${nameOf(joint)} into ${nameOf(into)}`, apply };
  }
}

function nameOf({ kind, values }: Entry): string {
  return mention(kind as Kind, values.name).replace(/^an? /, "the ");
}
