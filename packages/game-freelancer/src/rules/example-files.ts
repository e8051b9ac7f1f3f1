/** Where the rules' examples stand. The tests add each to the file of that name in a small game. */
export const inFile = {
  system: 'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini',
  universe: 'src/DATA/UNIVERSE/universe.ini',
  mbases: 'src/DATA/MISSIONS/mbases.ini',
  goods: 'src/DATA/EQUIPMENT/goods.ini',
  goodsPatch: 'src/DATA/EQUIPMENT/goods.ini.patch.yaml',
  ships: 'src/DATA/SHIPS/shiparch.ini',
  knowledge: 'src/DATA/INTERFACE/knowledgemap.ini',
  mission: 'src/DATA/MISSIONS/M01A/m01a.ini',
  texts: 'src/words.text.yaml',
  scene: 'src/DATA/SCRIPTS/INTRO/intro.thn.yaml',
  luaScene: 'src/DATA/SCRIPTS/INTRO/intro.thn',
}

export function lines(...all: string[]): string {
  return all.join('\n')
}

/** Two examples that differ in one piece, which stands where the template has `…`. */
export function differingIn(
  file: string,
  template: string,
  wrong: string,
  right: string,
): {file: string; wrong: string; right: string} {
  return {file, wrong: template.replaceAll('…', wrong).trim(), right: template.replaceAll('…', right).trim()}
}

export const object = (nickname: string, ...more: string[]): string =>
  lines('[Object]', `nickname = ${nickname}`, ...more)

export const trigger = (nickname: string, ...more: string[]): string =>
  lines('[Trigger]', `nickname = ${nickname}`, ...more)

export const zone = (...more: string[]): string =>
  lines('[Zone]', 'nickname = Zone_Li01_patrol', 'pos = 0, 0, 0', 'shape = SPHERE', 'size = 5000', ...more)

/** An NPC who is listed, and so appears. */
export const npc = (...more: string[]): string =>
  lines('[BaseFaction]', 'faction = co_ic_grp', 'weight = 0', 'npc = sam', '', '[GF_NPC]', 'nickname = sam', ...more)

export const scene = (entities: string[], events: string[] = []): string =>
  lines(
    'duration: 20',
    'entities:',
    ...entities.map((each) => `  ${each}`),
    ...(events.length > 0 ? ['events:'] : []),
    ...events.map((each) => `  - ${each}`),
  )
