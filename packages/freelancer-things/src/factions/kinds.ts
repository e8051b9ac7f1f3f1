import type {PluginTagged} from '@modwright/core'
import {fittings} from '../goods/kinds.ts'
import {amounts, common, like, nickname, numbers, set, word} from '../making/keys.ts'
import type {Amounts, Common, Kind, Lines} from '../making/thing.ts'

export interface Faction extends Common {
  short_name?: PluginTagged
  friends?: Amounts
  enemies?: Amounts
}

export interface NpcShip extends Common {
  faction: string[]
  levels?: number[]
  ship?: string
  fittings?: Lines
  cargo?: Amounts
}

export const factionKind: Kind<Faction> = {
  kind: 'Faction',
  about: 'A faction, in all the files that list them.',
  keys: {
    ...common('faction', 'its friends and enemies, its ships and voices, its cargo and its jobs'),
    short_name: {type: 'name', about: 'For the list of contacts. By default, its name.'},
    friends: amounts('The factions that it likes, and that like it. Each may have a reputation up to 1.', 'faction'),
    enemies: amounts('The factions that it is at war with. Each may have a reputation down to -1.', 'faction'),
  },
  required: ['nickname', 'like', 'name'],
}

export const npcShipKind: Kind<NpcShip> = {
  kind: 'NpcShip',
  about: 'A ship that NPCs fly, with its loadout.',
  keys: {
    nickname,
    like: like("NPC's ship", 'its hull, its loadout, its pilot and its class'),
    faction: {type: 'words', about: 'Who flies it.', names: 'faction'},
    levels: numbers('The first and the last level of the encounters that pick it.'),
    ship: word("Another hull, whose hardpoints are those of the original's.", 'ship'),
    fittings,
    cargo: amounts('What it carries, and how many.', 'equipment'),
    set,
  },
  required: ['nickname', 'like', 'faction'],
  inherits: ['levels', 'ship', 'cargo'],
}
