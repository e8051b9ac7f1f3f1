import {type Atlas, Entity, fieldsOf} from '@modwright/game-freelancer/atlas/internal'

export const sets = [
  'systems',
  'bases',
  'objects',
  'zones',
  'factions',
  'commodities',
  'equipment',
  'goods',
  'ships',
  'npcs',
] as const

/** Node completes nothing behind a call, in case it has effects. Looking a nickname up has none. */
export function completions(atlas: Atlas, line: string): [string[], string] | undefined {
  const starting = (names: string[], typed: string): [string[], string] => [
    names
      .filter((name) => name.toLowerCase().startsWith(typed.toLowerCase()))
      .map((name) => typed + name.slice(typed.length)),
    typed,
  ]
  const [, name, nickname = '', path] = /(\w+)\.get\(['"](\w*)(?:['"]\)\.([\w.]*))?$/.exec(line) ?? []
  const set = sets.find((each) => each === name)
  if (!set) return undefined
  if (path === undefined) return starting(atlas[set].map(String), nickname)
  const steps = path.split('.')
  const typed = steps.pop() ?? ''
  const entity = atlas[set].get(nickname)
  const members: string[] = []
  let holder = steps.length > 0 ? entity?.field(steps.join('.')) : entity
  for (; typeof holder === 'object' && holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    const fields =
      holder instanceof Entity ? [...fieldsOf(holder).values(), 'infocard', 'referrers', 'field'] : undefined
    members.push(...(fields ?? Object.getOwnPropertyNames(holder)))
    if (fields) break
  }
  return [members.filter((member) => member.startsWith(typed) && member !== 'constructor').sort(), typed]
}
