import {valueOf, type YamlScalar} from '@modwright/source/internal'
import {flag, float, list, name, record, shown, text, u32, unsigned, type Codec} from './codec.ts'

interface Tagged {
  name: string
  type: number
  value: unknown
}

/** A name, a type, and a value whose form the type decides. */
function tagged(codecFor: (type: number) => Codec<unknown> | undefined): Codec<Tagged> {
  const whole = (type: number): Codec<Tagged> =>
    record<Tagged>({name, type: u32, value: codecFor(type) as Codec<unknown>})
  return {
    read(reader) {
      const head = {name: name.read(reader), type: u32.read(reader)}
      const codec = codecFor(head.type) ?? reader.fail(reader.offset - 4, `type ${head.type} is not known`)
      return {...head, value: codec.read(reader)}
    },
    write: (writer, entry) => whole(entry.type).write(writer, entry),
    show: (entry) => shown(whole(entry.type), entry),
    merge(old, node, complain) {
      const given = node.kind === 'map' ? valueOf(node, 'type') : undefined
      const type = (given && u32.merge(0, given, complain)) ?? old?.type ?? 0
      if (!codecFor(type)) return complain(given?.place ?? node.place, `Type ${type} is not known.`)
      return whole(type).merge(type === old?.type ? old : undefined, node, complain)
    },
  }
}

export const script = record({word: u32, name: text, values: list(tagged((type) => (type === 3 ? unsigned(1) : u32)))})

/** By type. The guide reads a timer from right to left, but its one sample, 42 0C 00 00, is 35 as a float. */
const forms: Codec<unknown>[] = [u32, float(3.4e38), flag(), script, text]

const statuses = forms.map((value) => record({word: u32, value}))
const status = tagged((type) => statuses[type])

type Status = {word: number; value: unknown}

/** In YAML the word of unknown purpose stands beside the value, not around it. */
export const missions = list<Tagged>({
  ...status,
  show: (entry) => ({
    name: entry.name,
    type: entry.type,
    ...(shown(statuses[entry.type] as Codec<Status>, entry.value as Status) as object),
  }),
  merge(old, node, complain) {
    if (node.kind !== 'map') return complain(node.place, 'Lines of the form `key: value` are needed here.')
    const [inner, outer] = [true, false].map((isInner) =>
      node.pairs.filter(({key}) => /^(word|value)$/.test(key.text) === isInner),
    )
    const key: YamlScalar = {kind: 'scalar', text: 'value', quoted: false, place: node.place}
    return status.merge(
      old,
      {...node, pairs: [...(outer ?? []), {key, value: {...node, pairs: inner ?? []}}]},
      complain,
    )
  },
})
