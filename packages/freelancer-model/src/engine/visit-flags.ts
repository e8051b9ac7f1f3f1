/** The bits of `visit`, and of a line of knowledgemap.ini. Some mean one thing for a base and another in space. */
export const visitFlags = new Map([
  ['discovered', 1],
  ['infocard', 2],
  ['commodities', 4],
  ['mineable', 4],
  ['equipment', 8],
  ['looted', 8],
  ['zone_info', 8],
  ['ships', 16],
  ['wreck', 16],
  ['zone', 32],
  ['faction', 64],
  ['hidden', 128],
])
