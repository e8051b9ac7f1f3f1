import type {Reach, View} from '@modwright/core/internal'
import {folderOf} from '../engine/game-path.ts'
import {words} from '../engine/words.ts'

export const startupFile = 'EXE/freelancer.ini'

function named(folder: string, kinds: string): [string, string][] {
  return words(kinds).map((kind) => [`${folder}/${kind}.ini`, kind])
}

function alike(folder: string, kind: string, names: string): [string, string][] {
  return words(names).map((name) => [`${folder}/${name}.ini`, kind])
}

/** The files whose paths are fixed in the game's code. */
const fixed: [path: string, kind: string][] = [
  [startupFile, 'freelancer'],
  ['EXE/mpnewcharacter.fl', 'mpnewcharacter'],
  ...named('DATA', 'cameras mouse concave'),
  ...named('DATA/AUDIO', 'soundcfg'),
  ...named('DATA/EQUIPMENT', 'commodities_per_faction'),
  ...named('DATA/FX', 'lightanim'),
  ...named('DATA/INTERFACE', 'infocardmap knowledgemap rollover keymap keylist optlist'),
  ...alike('DATA/INTERFACE', 'layout', 'buttonmontage BASESIDE/navbar HUD/hudtarget'),
  ...alike('DATA/INTERFACE', 'shapes', 'buttontextures UI/uitextures NEURONET/NAVMAP/NEWNAVMAP/navmaptextures'),
  ...named(
    'DATA/MISSIONS',
    `
    mbases faction_prop npcships empathy formations lootprops mshipprops news ptough rankdiff shipclasses specific_npc voice_properties
  `,
  ),
  ...alike('DATA/MISSIONS', 'pilots', 'pilots_population pilots_story'),
  ...words('m01a m01b m02 m03 m04 m05 m06 m07 m08 m09 m10 m11 m12 m13').flatMap((name) =>
    alike(`DATA/MISSIONS/${name}`, 'mission', name),
  ),
  ...named(
    'DATA/RANDOMMISSIONS',
    `
    diff2money killablesolars npcranktodiff rmlootinfo solarformations vignettecriticalloot vignetteparams
  `,
  ),
  ...alike('DATA/SCRIPTS/GCS', 'conversations', 'gcsexcl genericscripts'),
  ...alike('DATA/SOLAR', 'stars', 'stararch'),
  ...named('DATA/UNIVERSE', 'missioncreatedsolars'),
]

/** With no freelancer.ini to say so, the universe is where the retail game has it. */
const retailUniverse = named('DATA/UNIVERSE', 'universe')

/** The game looks for them beside `universe.ini`, wherever that is. */
export function routeTablesBeside(universe: string): Reach[] {
  const tables = alike(folderOf(universe), 'paths', 'shortest_legal_path shortest_illegal_path systems_shortest_path')
  return tables.map(([path, kind]) => ({path, kind, place: 0, isImplied: true}))
}

export function roots(view: View): Reach[] {
  const files = view.get(startupFile) ? fixed : [...fixed, ...retailUniverse]
  // No line names a voice's bank.
  const banks = [...view.units.keys()].filter((key) => key.endsWith('.utf') && key.startsWith('data/audio/'))
  return [...files, ...banks.map((path) => [path, 'bank'] as const)].map(([path, kind]) => ({path, kind, place: 0}))
}
