import {idOf, type Role} from '@modwright/freelancer-model/internal'

/** What a reader has decided of the survey's proposals. A pattern matches a role's id, a key and, for numbers, which value. */
type Sort = 'has' | 'ranges' | 'signs' | 'rising' | 'words' | 'closed' | 'distinct' | 'subject'

const refused: Record<Sort, [pattern: RegExp, why: string][]> = {
  has: [
    [
      /^(fuses|voices|shapes|mission|mission_npcships) file |^meeting file \[char\]/,
      'It tells only how the game splits its own files.',
    ],
    [/^(system archetype|paths|universe system.* (file|visit)$|universe base strid_name)/, 'It can be left out.'],
    [
      /^encounter file|\[object\]|effect_crc|^goods .* (equipment|ship|hull|addon)$|jump( hole)? goto|ring loadout/,
      'Another rule tells of it.',
    ],
    [/ship_by_class|exclusion$/, 'Another key does the same.'],
    [/^goods .* msg_id_prefix/, 'It names a recording, and a new good has none.'],
    [/loot_difficulty/, 'The game is reported not to read it.'],
  ],
  ranges: [
    [/ (\w*locked_gate|effect_crc|string_id|name|property_flags|state_\w+|type|on) \d/, 'It is a code, and no amount.'],
    [
      / (rep 1|diff 1|marketgood 3|permutation 1|hitpoints 1|rumor\w* 3|know 4|map 3|cutoff 1)$/,
      'Another rule knows its range.',
    ],
  ],
  signs: [
    [
      /pos(ition|_offset)? |rotat(e|ion) |direction |spin |(ori|camera|[uv])_offset|tether|pitch_range|staticcam|moveplayer|relocate|spawn|popsphere|distvec|goto|follow |bead|spine |hotspot|rtcslider| d[uv] /,
      'It is a place or a direction.',
    ],
    [/damage \d|power_(usage|draw)|volume|decay|shield_mod|adjacct|setlifetime/, 'Mods make it negative on purpose.'],
  ],
  rising: [[/weights|camera_offset|diff2money/, 'Its values are not a range.']],
  words: [
    [
      / (hp_\w+|\w+_hp|\w*hardpoint|shield_link|docking_sphere|addon|cargo|\w*anim\w*)$|collisiongroup obj|^room \w+ name/,
      'It is held against a model or a scene, or by `words`.',
    ],
    [
      / (behavior|rumor\w*|room|location|cnd_loc\w+|cnd_charselect|act_addambient|start_room|formation_by_class)$|^mbases mroom/,
      'Another rule knows the words.',
    ],
    [/ (bgcs\w+|msg_id_prefix|script|font|actor|texture)$|^room spiels/, 'They are names that any mod adds to.'],
  ],
  closed: [
    [
      /^(pilots|effects|keymap|voices|stars) |^ships collisiongroup| (arrival|flag|persistent|state|state_graph|only_allowed\w+|relocate_player)$/,
      'The engine may know more than the game uses.',
    ],
    [/ (\w+_class|obj|shape_name|envmap_material|shield_(mod|type)|logo|solar_type|level)$/, 'A mod may add its own.'],
  ],
  distinct: [
    [
      / (encounter|faction|frame|line|comment|pilot_job|make_class)$|^(\w+ exclusion zones (?!exclusion$)|shapes texture dim|keymap|mission objlist|vignetteparams)/,
      'To repeat it means something.',
    ],
    [/ (equip|addon)$/, 'Another rule knows what is mounted where.'],
  ],
  subject: [
    [
      / (hp_type|fuse|scene|\w*shape|voice|\w+_hit_effects|act_(invulnerable|markobj|adjhealth|setlifetime|setnn\w+|destroy|lockdock|cloak|setrep))$/,
      'Two lines may have one subject.',
    ],
  ],
}

/** Bounds that follow from what a number means. The first that matches counts. */
const scales: [pattern: RegExp, bounds: [number, number]][] = [
  [/^stars \w+ \w+_color/, [0, 1]],
  [/ (\w*color[ab]?|ambient|ambient_increase|tint_field|exclusion_tint|\w+_rgb|jump_ambient) [123]$/, [0, 255]],
  [
    /zone (encounter 3|faction 2)| (empty_cube_frequency|\w*max_alpha|opacity|edge_fraction|interference|offline_threshold|scan_chance|\w+_percent|at_t) 1$|healthdec 2/,
    [0, 1],
  ],
  [/ (house 1|event 2|empathy_rate 2|orientation \d)$/, [-1, 1]],
  [/ percent_chance/, [0, 100]],
  [/ (theta|fovh|fovx) /, [0, 180]],
  [/ visit /, [0, 255]],
  [/^(sounds|voices) sound attenuation/, [-Infinity, 0]],
]

export const isRefusedAt = (sort: Sort, subject: string): boolean =>
  refused[sort].some(([pattern]) => pattern.test(subject))

export const isRefused = (sort: Sort, role: Role, key: string): boolean => isRefusedAt(sort, `${idOf(role)} ${key}`)

export const scaleOf = (subject: string): [number, number] | undefined =>
  scales.find(([pattern]) => pattern.test(subject))?.[1]
