import {sameName} from '@modwright/source/internal'
import {
  aboveZero,
  atMost,
  countsSections,
  crashes,
  differs,
  fails,
  firstSection,
  fixedWord,
  followedBy,
  keyBefore,
  mayCrash,
  neededWhen,
  neededWith,
  needsOne,
  needsSection,
  never,
  notAllZero,
  sectionsBefore,
  sharesOfOne,
  sumOf,
  valuesIn,
  where,
  within,
  type Constraint,
  type FileConstraint,
} from './constraint.ts'

const hardpointClass = (key: string): Constraint =>
  fixedWord(
    key,
    'hardpoint_class',
    fails('Nothing can be mounted by it.', 'issue 106 of Librelancer; the classes are those of the retail game'),
  )

// Not for solars: a wreck is made to burn so on purpose.
const fuseThreshold = within(
  'fuse',
  2,
  -Infinity,
  'hit_pts',
  fails('The fuse burns all the time.', 'commit 256be417 of bmod-client'),
)
const reputation = fails('Reputations run from -1 to 1.', 'no line of the retail game is outside it')

const divides = fails(
  'Nothing in the retail game has 0 here, and the engine may divide by it.',
  'a survey of the retail game',
)
const ordered = fails('The two are the ends of a range.', 'a survey of the retail game')

const debris = neededWith('dmg_obj', 'dmg_hp', fails('Nothing is shown there.', 'a check of FLScan II'))

/** By kind of file and lower-case section. */
export const sectionConstraints: Record<string, Record<string, Constraint[]>> = {
  freelancer: {
    data: [
      keyBefore('solar', 'universe', fails('The universe is read without its archetypes.', 'page freelancer.ini')),
    ],
  },
  goods: {
    good: [
      neededWhen('equipment', 'category', 'commodity equipment', crashes('common.dll 0x10dea')),
      neededWhen('hull', 'category', 'ship', crashes('common.dll 0x10ac1')),
      neededWhen(
        'ship',
        'category',
        'shiphull',
        fails('Its packages have no ship.', 'every hull of the retail game has one'),
      ),
    ],
  },
  equipment: {
    shieldgenerator: [never('inherit', mayCrash('ntdll.dll 0x109d8')), hardpointClass('hp_type')],
    motor: [needsOne(/^/, 'any line', 'Remove it, or write it as [;Motor].', mayCrash('common.dll 0x97e93'))],
    gun: [
      hardpointClass('hp_gun_type'),
      aboveZero('muzzle_velocity', fails('Its shots do not move.', 'a survey of the retail game')),
    ],
    munition: [aboveZero('lifetime', fails('It has no range.', 'a survey of the retail game'))],
    engine: [aboveZero('max_force', fails('It does not push.', 'a survey of the retail game'))],
    commodity: [aboveZero('units_per_container', divides)],
  },
  ships: {
    ship: [hardpointClass('hp_type'), fuseThreshold, aboveZero('mass hit_pts angular_drag rotation_inertia', divides)],
    collisiongroup: [debris],
  },
  solar: {collisiongroup: [debris]},
  system: {
    object: [
      differs('next_ring', 'prev_ring', fails('The lane turns back on itself.', 'a check of FLScan II')),
      fixedWord('behavior', 'behavior', fails('', 'all 1,706 objects of the retail game that have one say NOTHING')),
    ],
    zone: [
      sharesOfOne(
        'encounter',
        2,
        fails('The game is reported to need at most 1.', 'page system; no zone of the retail game has more'),
      ),
      followedBy(
        'encounter',
        'faction',
        fails('Nobody flies it.', 'page system; every one of the retail game has one'),
      ),
      aboveZero('size', fails('The zone is empty.', 'a survey of the retail game'), 1),
    ],
    lightsource: [aboveZero('range', fails('It lights nothing.', 'a survey of the retail game'))],
  },
  conversations: {
    gcs_exclusions: [neededWith('voice', 'script', mayCrash('a list of crashes, where the voices were commented out'))],
  },
  field: {field: [aboveZero('cube_size fill_dist', divides)]},
  nebula: {exterior: [within('min_bits', 0, -Infinity, 'max_bits', ordered)]},
  stars: {spines: [within('min_radius', 0, -Infinity, 'max_radius', ordered)]},
  fuses: {
    fuse: [where('death_fuse', 'true', aboveZero('lifetime', mayCrash('a played mod, which gave one half a second')))],
  },
  room: {hotspot: [fixedWord('name', 'hotspot', fails('', 'the rooms and navbar.ini of the retail game'))]},
  markets: {basegood: [within('MarketGood', 2, -1, 1, reputation)]},
  killablesolars: {killablesolar: [within('hitpoints', 0, 1, Infinity, mayCrash('common.dll 0x5d9d4'))]},
  news: {newsitem: [fixedWord('icon', 'news_icon', fails('The item has no icon.', 'page news.ini'))]},
  faction_prop: {
    factionprops: [
      neededWith(
        'lastname',
        'firstname_male',
        fails('Its pilots are named "Object Unknown".', 'page faction_prop.ini'),
      ),
    ],
  },

  groups: {group: [within('rep', 0, -1, 1, reputation)]},
  encounter: {
    encounterformation: [
      atMost(
        'ships_in_formation',
        'ships in one formation',
        mayCrash('page encounters'),
        sumOf('ship_by_class ship_by_npc_arch', 1),
      ),
      needsOne(/^ship_by/i, 'a `ship_by_class` or a `ship_by_npc_arch`', 'Add one.', mayCrash('content.dll 0xc491f')),
      notAllZero('ship_by_class ship_by_npc_arch', 1, 'ships', mayCrash('content.dll 0xc491f')),
    ],
  },
  mission: {
    trigger: [
      needsOne(
        /^cnd_/i,
        'a condition',
        'If it is to fire at once, add `Cnd_True = no_params`.',
        mayCrash('content.dll 0x1833f'),
      ),
    ],
  },
  effects: {
    viseffect: [neededWith('alchemy', 'effect_crc', fails('The effect is not drawn.', 'a check of FLScan II'))],
    effecttype: [fixedWord('nickname', 'effect_type', fails('The game cannot be given new ones.', 'page effects'))],
  },
  jump_effect: {
    jumpgateeffect: [
      atMost(
        'glow_rings',
        'glow rings',
        fails('The rest do not work.', 'page jump_effect'),
        valuesIn('glow_ring_effect'),
      ),
    ],
  },
  npcranktodiff: {
    rankandformationsizetodifficulty: [
      atMost(
        'ships_in_wave',
        'sizes of a wave',
        fails('The rest do not work.', 'page random-missions-editing-tutorial'),
        valuesIn('NpcRank', 1),
      ),
    ],
  },
  mbases: {mbase: [within('diff', 0, 0, 100, fails('The game holds it to that range.', 'page mbases.ini'))]},
}

export const fileConstraints: Record<string, FileConstraint[]> = {
  encounter: [
    needsSection('EncounterFormation', crashes('content.dll 0x53b9f')),
    needsSection('Creation', crashes('content.dll 0x53b9f')),
    countsSections('Creation', 'permutation', 'EncounterFormation', crashes('content.dll 0x55727 and 0x55540')),
  ],
  system: [needsSection('Object', mayCrash('Freelancer.exe 0xd1744'))],
  bodyparts: [firstSection('Animations', fails('Bodies have no animations.', 'page bodyparts'))],
  universe: [
    sectionsBefore('Base', 'System', {
      severity: 'error',
      effect: 'The game is reported never to link it to its system.',
      source: 'a check of FLScan II; no base of the retail game does',
    }),
  ],
}

/** The name of the sections that one of this name must stand above, in a file of these kinds. */
export function sectionBelow(kinds: readonly string[], name: string): string | undefined {
  const orders = kinds.flatMap((kind) => fileConstraints[kind] ?? []).flatMap(({order}) => (order ? [order] : []))
  return orders.find(([first]) => sameName(first, name))?.[1]
}

/** The lines of `mod explain` for one of the rules that constraints raise. */
export function evidenceFor(rule: Constraint['rule']): string[] {
  const all = [
    ...Object.entries(sectionConstraints).flatMap(([kind, sections]) =>
      Object.entries(sections).flatMap(([name, list]) =>
        list.map((each) => [`In ${kind}, a [${name}]`, each] as const),
      ),
    ),
    ...Object.entries(fileConstraints).flatMap(([kind, list]) =>
      list.map((each) => [`A file of the kind ${kind}`, each] as const),
    ),
  ]
  return all.flatMap(([subject, {says, why, ...each}]) =>
    each.rule === rule ? `${subject} ${says} (${why.severity}; ${why.source}).` : [],
  )
}
