import type {PluginKey, PluginKeys, PluginTagged} from '@modwright/core'
import {amounts, card, common, like, name, nickname, number, numbers, set, word} from '../making/keys.ts'
import type {Amounts, Common, Kind, Lines} from '../making/thing.ts'

/** Three numbers, the nickname of a thing, or a way from one. */
export type Position = string[] | {from: string; by?: number[]}

export interface Placed {
  system?: string
  pos: Position
}

export interface Body extends Common {
  pos: Position
}

export interface System extends Common {
  pos: number[]
  owner?: string
  suns?: Body[]
  planets?: Body[]
  job_places?: number
}

export interface Person {
  nickname?: string
  name: PluginTagged
  like?: string
  female?: boolean
  faction?: string
  rumors?: PluginTagged[]
  bribes?: string[]
}

export interface Base extends Common, Placed {
  owner: string
  rotate?: number[]
  docked_card?: PluginTagged
  level?: number
  traffic?: boolean
  jobs?: boolean | {levels?: number[]; offers?: number[]}
  people?: Person[]
  news?: {headline: PluginTagged; text: PluginTagged; logo?: string}[]
  sells?: Amounts
  buys?: Amounts
  stock?: 'like' | 'none'
}

export interface JumpEnd extends Placed {
  system: string
  nickname?: string
  name?: PluginTagged
  facing?: Position
}

export interface Jump extends Partial<Common> {
  kind: 'gate' | 'hole'
  owner?: string
  ends: JumpEnd[]
}

export interface Flown {
  factions?: Amounts
  level?: number
  encounters?: string[]
}

export interface Lane extends Flown {
  nickname: string
  system?: string
  from: Position
  to: Position
  owner: string
  set?: Lines
}

export interface Field extends Common, Placed {
  size?: number[]
  rotate?: number[]
  loot?: string
}

export interface Wreck extends Common, Placed {
  rotate?: number[]
  loot?: Amounts
}

export interface Traffic extends Flown, Placed {
  nickname: string
  size?: number
  set?: Lines
}

export interface Patrol extends Flown {
  nickname: string
  system?: string
  points: Position[]
  set?: Lines
}

const position = (about: string): PluginKey => ({
  type: 'words',
  about: `${about}: three numbers, the nickname of a thing, or \`{from: THING, by: [x, y, z]}\`.`,
  names: 'place',
  keys: {from: word('The thing that it is measured from.', 'place'), by: numbers('How far from that, as [x, y, z].')},
  required: ['from'],
})

const system = word('The system that it is in. It can be left out where a position names a thing.', 'system')
const placed: PluginKeys = {system, pos: position('Where it is')}
const rotate = numbers('Degrees around x, y and z.')
const owner = word('The faction that it belongs to.', 'faction')
const level = number("How strong its ships are. The game's own go from 1 to 19.")

const flown: PluginKeys = {
  factions: amounts('Who flies there. Each may have a weight, as in `{li_p_grp: 3, co_ss_grp: 1}`.', 'faction'),
  level,
  encounters: {
    type: 'words',
    about: 'What they do there: files of DATA/MISSIONS/ENCOUNTERS, such as `area_scout`.',
    names: 'encounter',
  },
}

const bodies = (what: string, about: string): PluginKey => ({
  many: true,
  about,
  keys: {nickname, like: like(what, 'its looks and its size'), pos: position('Where it is'), name, card, set},
  required: ['nickname', 'like', 'pos'],
})

export const systemKind: Kind<System> = {
  kind: 'System',
  about: 'A system, with its sky, its suns, its light and places for jobs.',
  keys: {
    ...common('system', 'its sky, its suns, its light and its music'),
    pos: numbers('Its place on the map of the sector, as [x, y] from 0 to 15.'),
    owner: word("The faction that keeps order there. By default, the original's.", 'faction'),
    suns: bodies('sun', "More suns, beside the original's."),
    planets: bodies('planet', 'Planets that nobody can land on. One with a base is a `Base`.'),
    job_places: number('How many places it has for jobs. By default, 8.'),
  },
  required: ['nickname', 'like', 'name', 'pos'],
  inherits: ['owner', 'job_places'],
}

export const baseKind: Kind<Base> = {
  kind: 'Base',
  about: 'A station, or a planet to land on, with its rooms, its people, its markets and its traffic.',
  keys: {
    ...common('base', 'its model, its rooms, its dealers, its markets and its jobs'),
    nickname: word('That of its object in space. The base is named the same, with `_Base` after it.'),
    ...placed,
    rotate,
    owner,
    docked_card: {type: 'card', about: 'What a player reads below its card, once they have docked there.'},
    level,
    traffic: {type: 'flag', about: 'With `false`, no ships fly around it.'},
    jobs: {
      type: 'flag',
      about: 'With `false`, its job board is empty.',
      keys: {
        levels: numbers('The first and the last level of its jobs, from 1 to 23.'),
        offers: numbers('The least and the most jobs on its board.'),
      },
    },
    people: {
      many: true,
      about: 'Who sits in its bar.',
      keys: {
        nickname: word('By default, it is made from the name.'),
        name,
        like: like('person', 'their looks and their voice'),
        female: {
          type: 'flag',
          about: "With no `like`, they look as one of the original's men, or with `true` as one of its women.",
        },
        faction: word("By default, the base's owner.", 'faction'),
        rumors: {type: 'card', many: true, about: 'What they tell a player.'},
        bribes: {type: 'words', about: 'The factions that they can put in a good word with.', names: 'faction'},
      },
      required: ['name'],
    },
    news: {
      many: true,
      about: "Its own news, in place of the original's.",
      keys: {
        headline: name,
        text: {type: 'name', about: 'The story, as plain text.'},
        logo: word('Its picture, such as `news_manhattan`.'),
      },
      required: ['headline', 'text'],
    },
    sells: amounts('More goods or ships. A good may have its price, as in `{commodity_gold: 300}`.', 'ware'),
    buys: amounts('Commodities that it only buys, with what it pays.', 'commodity'),
    stock: {
      type: 'word',
      choices: ['like', 'none'],
      about: "With `none`, it sells none of the original's goods, and still buys them.",
    },
  },
  required: ['nickname', 'like', 'name', 'pos', 'owner'],
  inherits: ['rotate', 'level', 'traffic', 'jobs', 'sells', 'buys', 'stock'],
  nicknameIn: (base) => base.replace(/_base$/i, ''),
}

export const jumpKind: Kind<Jump> = {
  kind: 'Jump',
  about: 'A pair of gates or holes.',
  keys: {
    kind: {type: 'word', choices: ['gate', 'hole'], about: 'The map plans routes only through gates.'},
    like: like('jump', 'its looks, its tunnel and its lights'),
    owner: word('The faction that a gate belongs to.', 'faction'),
    card: {type: 'card', about: "By default, the game's own for a gate or a hole."},
    ends: {
      many: true,
      about: 'Its two ends.',
      keys: {
        system: word('The system that this end is in.', 'system'),
        pos: position('Where it is'),
        facing: position('What it opens towards, if not its lane or the centre'),
        nickname: word('By default, as in `Li03_to_Em01` or `Li03_to_Em01_hole`.'),
        name: {type: 'name', about: 'By default, it is named for where it leads.'},
      },
      required: ['system', 'pos'],
    },
    set,
  },
  required: ['kind', 'ends'],
}

export const laneKind: Kind<Lane> = {
  kind: 'Lane',
  about: 'A trade lane, with its rings and its traffic.',
  keys: {nickname, system, from: position('Where it starts'), to: position('Where it ends'), owner, ...flown, set},
  required: ['nickname', 'from', 'to', 'owner'],
}

const cloudKeys = (what: string): PluginKeys => ({
  ...common(what, 'its looks, its music and its dangers'),
  ...placed,
  size: numbers("Its radius, or its three radii. By default, the original's."),
  rotate,
})

export const fieldKind: Kind<Field> = {
  kind: 'Field',
  about: 'A field of rocks, ice, debris or mines.',
  keys: {...cloudKeys('field'), loot: word('The commodity that its rocks drop, or `none`.', 'commodity')},
  required: ['nickname', 'like', 'pos'],
  inherits: ['size', 'rotate', 'loot'],
}

export const nebulaKind: Kind<Field> = {
  kind: 'Nebula',
  about: 'A cloud.',
  keys: cloudKeys('nebula'),
  required: ['nickname', 'like', 'pos'],
  inherits: ['size', 'rotate'],
}

export const wreckKind: Kind<Wreck> = {
  kind: 'Wreck',
  about: 'A dead ship that drops loot when it is shot.',
  keys: {
    ...common('wreck', 'its hull, and its loot'),
    ...placed,
    rotate,
    loot: amounts("What it drops, and how many, in place of the original's.", 'equipment'),
  },
  required: ['nickname', 'like', 'name', 'pos'],
  inherits: ['rotate', 'loot'],
}

export const trafficKind: Kind<Traffic> = {
  kind: 'Traffic',
  about: 'Ships that fly about in one place.',
  keys: {nickname, ...placed, size: number('Its radius. By default, 8,000.'), ...flown, set},
  required: ['nickname', 'pos', 'factions'],
}

export const patrolKind: Kind<Patrol> = {
  kind: 'Patrol',
  about: 'Ships that fly along a route.',
  keys: {nickname, system, points: {...position('The places that it passes'), many: true}, ...flown, set},
  required: ['nickname', 'points', 'factions'],
}
