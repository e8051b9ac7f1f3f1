import {conflictOf, hashOf, outranks, sees, type Job, type ModName, type Turn} from '@modwright/core/internal'
import {gamePath} from '@modwright/freelancer-model/internal'
import {readItems, valueKey} from '@modwright/plugin-ini/internal'
import {
  andThen,
  inTurn,
  pushTo,
  quote,
  type Complain,
  type MaybeAsync,
  type Place,
  type Placed,
  type YamlMap,
  type YamlNode,
} from '@modwright/source/internal'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
/** What a change says of one hardpoint, one texture, one line or the file as a whole. */
interface Say {
  subject: string
  author: ModName
  place: Place
  meaning: string
  /** Takes it out of its change. */
  drop(): void
}

function meaningOf(node: YamlNode, job: Job): string {
  if (node.kind === 'list') return `[${node.items.map((item) => meaningOf(item, job)).join()}]`
  if (node.kind === 'map')
    return `{${node.pairs
      .map(({key, value}) => `${key.text.toLowerCase()}:${meaningOf(value, job)}`)
      .sort()
      .join()}}`
  const file = /\.(png|jpe?g|tga|dds|wav|mp3)$/i.test(node.text) ? job.part(node.text, node.place) : undefined
  return file ? hashOf(file.value) : valueKey(node.text)
}

function saysIn(change: YamlNode, author: ModName, job: Job, within = ''): Say[] {
  return (change.kind === 'map' ? change.pairs : []).flatMap((pair): Say | Say[] => {
    const {key, value} = pair
    if (!within && value.kind === 'map') return saysIn(value, author, job, `${key.text} `)
    const drop = (): void =>
      void ((change as YamlMap).pairs = (change as YamlMap).pairs.filter((each) => each !== pair))
    return {subject: `${within}${quote(key.text)}`, author, place: key.place, meaning: meaningOf(value, job), drop}
  })
}

/** Of what mods that do not know each other say about one thing, only one may stand. */
function settle(changes: [YamlNode, ModName][], job: Job): void {
  const bySubject = new Map<string, Say[]>()
  for (const say of changes.flatMap(([change, author]) => saysIn(change, author, job)))
    pushTo(bySubject, say.subject.toLowerCase(), say)
  const {settings} = job
  for (const says of bySubject.values()) {
    const last = says.at(-1) as Say
    for (const [index, earlier] of says.entries()) {
      const later = says
        .slice(index + 1)
        .find(({author}) => author !== earlier.author && !sees(settings, author, earlier.author))
      if (!later) continue
      earlier.drop()
      if (
        later.meaning !== earlier.meaning &&
        !outranks(settings, later.author, earlier.author) &&
        !(last !== later && outranks(settings, last.author, earlier.author))
      )
        job.report(
          conflictOf(
            later.subject,
            {...earlier, text: 'changes it'},
            {...later, text: 'changes it in another way'},
            `src/${job.path}`,
          ),
        )
    }
  }
}

/** The changes of each layer over a model, a library or a sound, from the bottom up. */
export function changesOver(job: Job): MaybeAsync<YamlNode[]> {
  const all: [YamlNode, ModName][] = []
  const read = (mod: ModName, layer: {file: VFile; items?: YamlNode[]} | undefined): MaybeAsync<unknown> =>
    layer &&
    andThen(
      readItems(layer.file, () => false, layer.items),
      (changes) => changes.forEach((change) => all.push([change, mod])),
    )
  const takeTurn = ({mod, generated, patch}: Turn): MaybeAsync<unknown> =>
    andThen(read(mod, generated?.()), () => read(mod, patch && {file: patch}))
  return andThen(
    andThen(inTurn(job.turns(), takeTurn), () => read(undefined, job.derived())),
    () => {
      if (job.settings.mods) settle(all, job)
      return all.map(([change]) => change)
    },
  )
}

export const complainIn =
  (job: Job, rule: string): Complain =>
  (place, text, fix) =>
    void job.report({rule, place, text, fix})

/** Another file of the game, by a path as an author writes it: from the game's folder, or from DATA as in an INI file. */
export function readOtherAsset(
  job: Job,
  {value, place}: Placed<string>,
): MaybeAsync<{tree: Node; path: string} | undefined> {
  const mismatch = complainIn(job, 'patch-mismatch')
  const path = [gamePath('.', value), gamePath('DATA', value)]
    .map((each) => each.replace(/^\.\//, ''))
    .find((each) => job.has(each))
  if (path === undefined)
    return mismatch(
      place,
      `The game has no file ${quote(value)}.`,
      "The path counts from the game's folder, as in DATA/SHIPS/LIBERTY/li_playerships.mat.",
    )
  return andThen(job.read(path), (other) =>
    'tree' in other
      ? {tree: other.tree, path}
      : mismatch(place, other.problem ?? `${path} has errors, so nothing can be taken from it.`, other.fix),
  )
}
