import {Fault} from '@modwright/core'
import type {System} from '@modwright/game-freelancer/atlas'
import type {Entity} from '@modwright/game-freelancer/atlas/internal'
import {isNumeric, quote, withoutExpressions, yamlScalar} from '@modwright/source/internal'
import type {Site} from '../site.ts'
import {orFault} from './grips.ts'
import {listText, type Setting} from './numbers.ts'
import {isAuthors, type Sources} from './sources.ts'

export interface Choice {
  nickname: string
  title: string
  type?: string | undefined
}

function choicesOf<Item extends Entity>(items: Iterable<Item>, where?: (item: Item) => Entity | undefined): Choice[] {
  const choices = Array.from(items, (item) => {
    const names = [item.name, where?.(item)?.name].filter(Boolean).join(', ')
    const type = item.field('type') as string | undefined
    return {nickname: item.nickname, title: names ? `${names} (${item.nickname})` : item.nickname, type}
  })
  return choices.sort((left, right) => left.title.localeCompare(right.title, 'en'))
}

const lists = {
  Base: ({registry}: Site) =>
    choicesOf(
      registry.bases().where(({object, nickname}) => object && registry.mbase(nickname).length > 0),
      ({system}) => system,
    ),
  Field: ({registry}: Site) => choicesOf(registry.zones().ofType('asteroids', 'mines', 'nebula'), ({system}) => system),
  Jump: ({registry}: Site): Choice[] => [
    ...['hole', 'gate'].map((type) => ({nickname: type, title: `A usual ${type}`, type})),
    ...choicesOf(registry.objects().ofType('gate', 'hole'), ({system}) => system),
  ],
  faction: ({registry}: Site) => choicesOf(registry.factions()),
  system: ({registry}: Site) => choicesOf(registry.systems()),
}

/** What a field of a form can be: the originals of a kind, the factions or the systems. */
export function choices(site: Site, {list = ''}: {list?: string | undefined}): Choice[] {
  if (!Object.hasOwn(lists, list)) throw new Fault('There is no such page.')
  return lists[list as keyof typeof lists](site)
}

/** The fields of a form, each as the YAML that it becomes. */
class Form {
  constructor(
    private readonly site: Site,
    private readonly system: System,
    private readonly fields: Record<string, string>,
  ) {}

  /** Whatever it is, it stays text. */
  text(key: string): string | undefined {
    const text = this.fields[key]?.trim()
    return text ? yamlScalar(withoutExpressions(text)) : undefined
  }

  nickname(): string {
    const {system, site} = this
    const nickname = this.fields.nickname?.trim() ?? ''
    if (!/^\w[\w-]*$/.test(nickname)) throw new Fault('A nickname has only the letters a to z, digits, `_` and `-`.')
    if (site.registry.objects().get(nickname) ?? system.zones.get(nickname))
      throw new Fault(`Something else has the nickname ${quote(nickname)}.`)
    return nickname
  }

  choice(key: string, list: keyof typeof lists): Choice {
    const choice = lists[list](this.site).find(({nickname}) => nickname === this.fields[key])
    if (!choice) throw new Fault(`Pick ${quote(key)} from its list.`)
    return {...choice, nickname: yamlScalar(withoutExpressions(choice.nickname))}
  }

  /** Each line is three numbers, or the nickname of an object on the map. */
  points(key: string, least: number, most = least): string[] {
    const lines = (this.fields[key] ?? '').split('\n').filter((line) => line.trim())
    if (lines.length < least || lines.length > most)
      throw new Fault(`This takes ${least}${most > least ? ` to ${most}` : ''} ${most > 1 ? 'points' : 'point'}.`)
    return lines.map((line) => {
      const words = line
        .replace(/[[\]]/g, '')
        .split(',')
        .map((word) => word.trim())
      if (words.length === 3 && words.every((word) => isNumeric(word) && Math.abs(Number(word)) < 1e9))
        return listText(words.map(Number))
      const object = most > 1 && this.system.objects.get(line.trim())
      if (!object) throw new Fault(`${quote(line)} is no position. Write three numbers, as in 1000, 0, -2500.`)
      return yamlScalar(withoutExpressions(object.nickname))
    })
  }
}

type Keys = Record<string, string | string[] | undefined>

const declarations: Record<string, (form: Form, system: string) => [kind: string, Keys]> = {
  Base(form, system) {
    const name = form.text('name')
    if (!name) throw new Fault('A base needs a name.')
    const [like, owner] = [form.choice('like', 'Base').nickname, form.choice('owner', 'faction').nickname]
    return ['Base', {nickname: form.nickname(), like, name, system, pos: form.points('points', 1)[0], owner}]
  },
  Field(form, system) {
    const {nickname: like, type} = form.choice('like', 'Field')
    const keys = {nickname: form.nickname(), like, name: form.text('name'), system, pos: form.points('points', 1)[0]}
    return [type === 'nebula' ? 'Nebula' : 'Field', keys]
  },
  Jump(form, system) {
    const {nickname, type} = form.choice('like', 'Jump')
    const ends = [
      `{system: ${system}, pos: ${form.points('points', 1)[0]}}`,
      `{system: ${form.choice('to', 'system').nickname}, pos: ${form.points('exit', 1)[0]}}`,
    ]
    const owner = type === 'gate' ? form.choice('owner', 'faction').nickname : undefined
    return ['Jump', {kind: type, like: nickname === type ? undefined : nickname, owner, ends}]
  },
  Lane(form, system) {
    const [from, to] = form.points('points', 2)
    return ['Lane', {nickname: form.nickname(), system, from, to, owner: form.choice('owner', 'faction').nickname}]
  },
  Patrol(form, system) {
    const factions = form.choice('owner', 'faction').nickname
    return ['Patrol', {nickname: form.nickname(), system, points: form.points('points', 2, 50), factions}]
  },
}

/** A new declaration. It goes to the end of a file of things: if there is one, of one that names the system. */
export function declaring(
  site: Site,
  system: System,
  kind: string,
  fields: Record<string, string>,
  sources: Sources,
): Setting {
  const declare = Object.hasOwn(declarations, kind) ? declarations[kind] : undefined
  if (!declare) throw new Fault(`${quote(kind)} cannot be added from a map.`)
  const [heading, keys] = declare(new Form(site, system, fields), yamlScalar(withoutExpressions(system.nickname)))
  const lines = Object.entries(keys).flatMap(([key, value = []]) =>
    typeof value === 'string'
      ? `    ${key}: ${value}`
      : value.length > 0
        ? [`    ${key}:`, ...value.map((item) => `      - ${item}`)]
        : [],
  )
  const files = [...site.snapshot.files.view.units.values()].flatMap(({format, source}) =>
    format?.name === 'things' && source && isAuthors(source) ? source : [],
  )
  const namesSystem = (file: (typeof files)[number]): number =>
    Number(sources.text(file).text.toLowerCase().includes(system.nickname.toLowerCase()))
  const settings = [
    ...files.sort((left, right) => namesSystem(right) - namesSystem(left)),
    sources.at('map.things.yaml'),
  ].map((file) => orFault(() => sources.yaml(file).appending(() => [`- ${heading}:`, ...lines])))
  const setting = settings.find((each) => !(each instanceof Fault)) ?? settings[0]
  if (!setting || setting instanceof Fault) throw setting
  return setting
}
