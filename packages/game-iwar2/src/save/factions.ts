import {shape, type YamlScalar} from '@modwright/source/internal'
import {float, list, name, record, shown, stringMark, unsigned, type Codec, type Plain} from './codec.ts'

export const stanceCount = 55

interface Faction {
  name: string
  stances: number[]
  number: number
}

const stance = float(1)
const faction = record<Faction>({name, stances: list(stance, stanceCount), number: unsigned(1)})

/** The stance at each index is towards the faction of that number. One that no faction has goes by the number alone. */
function labelsOf(all: Faction[]): {rows: string[]; columns: string[]} {
  const rows = all.map(({name}, index) =>
    all.findIndex((each) => each.name === name) === index ? name : `${name} (${index})`,
  )
  const columns = Array.from({length: stanceCount}, (_, number) => {
    const [only, rival] = rows.filter((_, index) => all[index]?.number === number)
    return only === undefined || rival !== undefined ? String(number) : only
  })
  return {rows, columns}
}

/** How each faction sees the others. Neutral stances are not shown. */
export const factions: Codec<Faction[]> = {
  read(reader) {
    const all = [faction.read(reader)]
    while (reader.bytes[reader.offset] === stringMark) all.push(faction.read(reader))
    return all
  },
  write: (writer, all) => all.forEach((each) => faction.write(writer, each)),
  show(all) {
    const {rows, columns} = labelsOf(all)
    const sheetOf = ({stances}: Faction): Plain =>
      Object.fromEntries(stances.flatMap((bits, index) => (bits === 0 ? [] : [[columns[index], shown(stance, bits)]])))
    return Object.fromEntries(all.map((each, index) => [rows[index], sheetOf(each)]))
  },
  merge(old = [], node, complain) {
    const all = structuredClone(old)
    const {rows, columns} = labelsOf(all)
    const indexAmong = (labels: string[], key: YamlScalar): number =>
      labels.indexOf(labels.includes(key.text) ? key.text : (shape.oneOf(labels)(key, complain) ?? ''))
    for (const row of shape.pairs(node, complain) ?? []) {
      const stances = all[indexAmong(rows, row.key)]?.stances ?? []
      for (const {key, value} of shape.pairs(row.value, complain) ?? []) {
        const index = indexAmong(columns, key)
        stances[index] = stance.merge(stances[index], value, complain) ?? 0
      }
    }
    return all
  },
}
