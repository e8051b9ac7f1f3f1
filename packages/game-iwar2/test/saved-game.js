// A saved game, byte by byte from the guide. The hexadecimal runs are the guide's own.

const hex = (text) => Buffer.from(text.replace(/[\s:]/g, ''), 'hex')
const join = (...parts) => Buffer.concat(parts.flat(Infinity))
const times = (count, make) => Array.from({length: count}, (_, index) => make(index))

export const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32()
export const string = (text) => join(words(0x80000000 + text.length + 1), Buffer.from(`${text}\0`, 'latin1'))

const stances = (hostileTo) => times(55, (index) => hex(index === hostileTo ? 'BF800000' : '00000000'))
const email = (subject, number, isRead) =>
  join(string(subject), string('Clay'), string('html:/text/mail'), words(number), hex(isRead ? '0100' : '0001'))
const script = [
  words(7),
  string('iMission.Main'),
  words(2),
  string('name'),
  words(1, 9),
  string('done'),
  words(3),
  hex('01'),
]

export const parts = {
  header: hex('07 56 47 53 00 00 00 05 00 00 00 00 00 00 00 00 00 00 00 00'),
  title: string('Act 1'),
  base: join(string('map:/geog/badlands/hoffers_wake'), words(0)),
  act: string('iActOne'),
  objectives: join(words(2), string('a4_m32_objectives_goto'), words(55, 0, 4), string('second'), words(6), words(12)),
  factions: join(
    [hex('80 00 00 0C : 49 6E 64 65 70 65 6E 64 65 6E 74 : 00 : 00 00 00 37'), stances(21), hex('01')],
    times(53, (index) => [
      string(index === 19 ? 'Player' : `Faction ${index + 2}`),
      words(55),
      stances(),
      Buffer.of(index + 2),
    ]),
  ),
  inventory: join(
    hex('00 00 02 63'),
    times(611, (type) => words(type, {82: 0x80000005, 554: 2}[type] ?? 0)),
  ),
  subcategories: join(
    hex('00 00 00 3D 80 00 00 0B : 42 6C 75 65 70 72 69 6E 74 73 : 00'),
    hex(
      '80 00 00 2A: 68 74 6D 6C 3A 2F 68 74 6D 6C 2F 65 6E 63 79 63 6C 6F 70 65 64 69 61 2F 63 6F 6D 6D 6F 64 69 74 49 65 73 2F 64 61 74 61 2F : 00',
    ),
    hex('00 00 00 A4 : 00 00 00 BF'),
    times(60, (index) => [string(`Sub ${index}`), string('html:/html/sub'), words(index, index)]),
  ),
  categories: join(
    hex('00 00 00 09'),
    times(9, (index) => [string(`Category ${index}`), string('html:/html/category'), words(index, index)]),
  ),
  units: words(250),
  trades: join(
    words(3),
    hex('00 00 00 01 00 00 00 02 00 00 02 2a 00 00 00 00 00 00 00 02 00 00 02 33 00 00 00 02 00 00 00 00 00'),
    hex('00 00 00 01 00 00 00 02 00 00 02 2a 00 00 00 01 00 00 00 02 00 00 00 3b 00 00 00 02 00 00 00 00 00'),
    [words(9, 1, 0x52, 0, 1, 3, 0xffffffff), hex('01'), string('a1_m3')],
  ),
  ships: words(0x1c, 2),
  loadout: join(words(0x11, 0x11, 1), string('icShip'), words(0, 0xffffffff, 0, 0, 0)),
  emails: join(words(2), email('Hello', 0, false), email('Again', 1, false), words(1), email('Old', 2, true)),
  statistics: words(...times(20, (index) => index), 0, 1000, 0, 400, 1, 0, 0, 3, 8, 90),
  missions: join(
    words(5),
    [string('g_sn_general_110'), hex('00 00 00 00 00 00 00 01 00 00 00 02')],
    [string('g_gangster_delay_check'), hex('00 00 00 01 00 00 00 02 42 0C 00 00')],
    [string('g_tfighters_menu_option_enabled'), words(2, 2), hex('01')],
    [string('g_script'), words(3, 1), script],
    [string('g_mt_mstring'), words(4, 2), string('active missions:')],
  ),
  rest: join(
    words(1),
    script,
    words(1),
    string('csv:/text/act_1'),
    words(0x11, 0x11, 0),
    string('map:/geog/badlands/dante'),
  ),
}

export const savedGame = (changes = {}) => join(Object.values({...parts, ...changes}))
