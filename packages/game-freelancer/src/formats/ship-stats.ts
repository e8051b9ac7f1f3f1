import type {Job} from '@modwright/core/internal'
import type {IniRoot, IniSection} from '@modwright/plugin-ini'
import {placeOfValue, Section} from '@modwright/plugin-ini/internal'
import {quote, sameName} from '@modwright/source/internal'

const otherMounts = {
  M: 'hp_mine_dropper',
  CM: 'hp_countermeasure_dropper',
  CD: 'hp_torpedo_special_2',
  T: 'hp_torpedo_special_1',
}

/** The rows of the dealer's table, by their labels. */
function figuresOf({children}: IniSection, optimal: string): Record<string, string | number> {
  const linesOf = (key: string): string[][] =>
    children.flatMap((entry) => (sameName(entry.key, key) ? [entry.values] : []))
  const amount = (key: string): number => Math.round(Number(linesOf(key)[0]?.[0]) || 0)
  const mounts = linesOf('hp_type').map((values) => values.map((value) => value.toLowerCase()))
  const count = (stem: string): number =>
    new Set(mounts.flatMap(([type, ...hardpoints]) => (type?.startsWith(stem) ? hardpoints : []))).size
  const highest = Math.max(
    0,
    ...mounts.map(([type = '']) => Number(/^hp_(?:gun|turret)_special_(\d+)$/.exec(type)?.[1] ?? 0)),
  )
  const has = (...labels: (keyof typeof otherMounts)[]): string[] =>
    labels.filter((label) => count(otherMounts[label]) > 0)
  return {
    'Gun/Turret Mounts': `${count('hp_gun_special_')}/${count('hp_turret_special_')}`,
    Armor: amount('hit_pts'),
    'Cargo Space': amount('hold_size'),
    'Max Batteries/NanoBots': `${amount('shield_battery_limit')}/${amount('nanobot_limit')}`,
    'Optimal Weapon Class': optimal || Math.max(highest - 2, Math.min(highest, 1)),
    'Max. Weapon Class': highest,
    'Additional Equipment': [...has('M', 'CM'), has('CD', 'T').join('/')].filter(Boolean).join(', ') || 'None',
  }
}

const line = (text: string | number): string => `<TEXT>${text}</TEXT><PARA/>`
// The game's cards have either kind of space here, and a mod manager's script can hold only this one.
const blank = line(' ')
const title = `<TRA data="1" mask="1" def="-2"/><JUST loc="center"/>${line('Stats')}<TRA data="0" mask="1" def="-1"/><JUST loc="left"/>`

/** By key, as the game's own are laid out. */
const layouts: Record<string, (rows: [label: string, value: string | number][]) => string[]> = {
  ids_info: (rows) => [blank, title, blank, ...rows.map(([label, value]) => line(`${label}: ${value}`)), '<PARA/>'],
  ids_info3: (rows) => [blank, blank, ...rows.map(([, value]) => line(value))],
}

export const isStatsCard = (rdl: string): boolean =>
  [title, blank].some((start) => rdl.startsWith(`<RDL><PUSH/>${blank}${start}`))

/** In the order of the game's own card of labels. */
export const statsLabels = (): string[] => ['Stats', ...Object.keys(figuresOf(new Section('Ship', 0), ''))]

/** Makes a card of each `!stats`, from the values that its ship ends up with. */
export function writeStats(root: IniRoot, job: Job): void {
  for (const section of root.children) {
    for (const entry of section.children) {
      const index = entry.tags?.indexOf('stats') ?? -1
      if (index < 0 || !entry.tags) continue
      const optimal = entry.values[index] ?? ''
      const layout =
        sameName(section.name, 'ship') && Object.hasOwn(layouts, entry.key.toLowerCase())
          ? layouts[entry.key.toLowerCase()]
          : undefined
      const text = !layout
        ? '`!stats` is for the `ids_info` and `ids_info3` of a [Ship].'
        : /^\d*$/.test(optimal)
          ? undefined
          : `After \`!stats\` may stand the optimal weapon class, and ${quote(optimal)} is none.`
      if (text) job.report({rule: 'invalid-source', place: placeOfValue(entry, index), text})
      const body = text ? [] : (layout?.(Object.entries(figuresOf(section, optimal))) ?? [])
      entry.values = entry.values.with(index, `<RDL><PUSH/>${body.join('')}<POP/></RDL>`)
      entry.tags = entry.tags.with(index, 'rdl')
    }
  }
}
