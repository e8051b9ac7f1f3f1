import {isGenerated, type Job, type Layer} from '@modwright/core/internal'
import {gamePath} from '@modwright/freelancer-model/internal'
import {readItems} from '@modwright/plugin-ini/internal'
import {
  andThen,
  inTurn,
  quote,
  type Complain,
  type MaybeAsync,
  type Placed,
  type YamlNode,
} from '@modwright/source/internal'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
/** The changes of each layer over a model, a library or a sound, from the bottom up. */
export function changesOver(job: Job): MaybeAsync<YamlNode[]> {
  const all: YamlNode[] = []
  const read = (layer: Layer): MaybeAsync<unknown> => {
    const {file, items} = isGenerated(layer) ? job.changesOf(layer) : {file: job.patch() as VFile, items: undefined}
    return andThen(
      readItems(file, () => false, items),
      (changes) => all.push(...changes),
    )
  }
  return andThen(inTurn([...job.layers], read), () => all)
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
