import { groupBy, type ModelIndex } from "./model-index.js";

/** The ids of the sections, properties and materials that objects are made of. */
export function propertiesInUse(index: ModelIndex): Set<string | undefined> {
  const { model } = index;
  const used = new Set<string | undefined>();
  const segments = groupBy(model.sectionSegments, ({ section }) => section);
  for (const { section, material } of model.frames) {
    const parts = (segments.get(section) ?? []).flatMap(
      ({ startSection, endSection = startSection }) => [startSection, endSection],
    );
    for (const id of [section, ...parts])
      used.add(id).add(material ?? index.get("frameSections", id).material);
  }
  for (const { section, material } of model.sectionPolygons)
    if (used.has(section)) used.add(material);
  for (const { section, material } of model.areas)
    used.add(section).add(material ?? index.find("areaSections", section)?.material);
  for (const { property } of model.solids)
    used.add(property).add(index.get("solidProperties", property).material);
  for (const { property } of model.links) used.add(property);
  for (const { section } of model.tendons)
    used.add(section).add(index.get("tendonSections", section).material);
  used.delete(undefined);
  return used;
}
