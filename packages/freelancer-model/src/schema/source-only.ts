/** Keys that only the build reads, by their lower-case section. */
export const sourceOnly = new Map([
  ['object', 'ids_info_docked'],
  ['gf_npc', 'reveals'],
  ['group', 'like'],
])
