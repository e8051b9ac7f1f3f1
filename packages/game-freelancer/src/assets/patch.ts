import type {Job} from '@modwright/core/internal'
import {dataOf} from '@modwright/freelancer-model/internal'
import type {UtfRoot} from '@modwright/plugin-utf'
import {copyOfNode, nodeAt, putNode, textLeaf} from '@modwright/plugin-utf/internal'
import {
  andThen,
  inTurn,
  listed,
  quote,
  sameName,
  shape,
  type MaybeAsync,
  type Placed,
  type Shape,
  type YamlNode,
} from '@modwright/source/internal'
import {ownName, type AssetDraft} from './draft.ts'
import {changeHardpoints, hardpointsShape} from './hardpoints.ts'
import {iconNodes} from './icon.ts'
import {changesOver, complainIn, readOtherAsset} from './layers.ts'
import {paint, texturesShape} from './paint.ts'
import {partsIn} from './parts.ts'
import {addLines} from './sound/sounds.ts'

const gameFile = (endings: RegExp, wanted: string): Shape<Placed<string>> =>
  shape.placed(shape.matching(endings, wanted))
const ownFile = shape.placed(shape.text)

const keys = {
  from: gameFile(/\.(3db|cmp)$/i, 'the path of a `.3db` or a `.cmp`'),
  libraries: shape.placed(shape.listOf(gameFile(/\.(mat|txm|3db|cmp)$/i, 'the path of a `.mat`'))),
  icon: ownFile,
  hardpoints: shape.placed(hardpointsShape),
  textures: shape.placed(texturesShape),
  sounds: shape.mapOf(ownFile),
}
const changeShape = shape.fields(keys)
type Change = NonNullable<ReturnType<typeof changeShape>>

/** The endings of the files that each key is for. */
const takers: Record<keyof typeof keys, string[]> = {
  from: ['.3db', '.cmp'],
  libraries: ['.3db', '.cmp'],
  icon: ['.3db'],
  hardpoints: ['.3db', '.cmp'],
  textures: ['.3db', '.cmp', '.mat', '.txm'],
  sounds: ['.utf'],
}

const endingOf = (path: string): string => path.slice(path.lastIndexOf('.')).toLowerCase()

function readChange(item: YamlNode, {job, complain}: AssetDraft): Change {
  for (const {key} of item.kind === 'map' ? item.pairs : []) {
    const [, endings] = Object.entries(takers).find(([name]) => sameName(name, key.text)) ?? []
    if (endings && !endings.includes(endingOf(job.path)))
      complain(key.place, `${quote(key.text)} is for a ${listed(endings, 'or')}, and this is a ${endingOf(job.path)}.`)
  }
  return changeShape(item, complain) ?? {}
}

function startAsCopy(draft: AssetDraft, from: Placed<string>): MaybeAsync<unknown> {
  const {job, mismatch} = draft
  if (endingOf(from.value) !== endingOf(job.path))
    return mismatch(
      from.place,
      `A ${endingOf(job.path)} cannot start as a copy of a ${endingOf(from.value)}.`,
      'Give both the same ending.',
    )
  return andThen(readOtherAsset(job, from), (original) => {
    if (!original) return
    if (sameName(original.path, job.path))
      return mismatch(from.place, 'A model cannot start as a copy of itself.', 'Leave out `from`.')
    draft.root.children = (original.tree as UtfRoot).children.map(copyOfNode)
    dataOf(job.facts).original = original.path
    draft.copy = {libraries: [], changedParts: new Set()}
    // The game finds a model's hitbox by its name.
    const [oldHitbox, path] = [original.path, job.path].map((each) => each.replace(/\w+$/, 'sur')) as [string, string]
    if (job.has(oldHitbox)) (dataOf(job.facts).assets ??= []).push({path, change: {from: oldHitbox}, place: from.place})
  })
}

function start(draft: AssetDraft, {from, icon}: Change): MaybeAsync<unknown> {
  const {root, job, mismatch} = draft
  const maker = from ?? icon
  if (from && icon) return mismatch(icon.place, 'A model starts from `from` or from `icon`, and not from both.')
  if (maker && (draft.copy || (job.sources[0]?.own && root.children.length > 0)))
    return mismatch(maker.place, `The mod makes ${job.path} in another place too.`, 'Keep one of them.')
  if (icon) root.children = iconNodes(job, icon)
  return from && startAsCopy(draft, from)
}

function noteLibraries({job, copy, mismatch}: AssetDraft, {libraries}: Change): MaybeAsync<unknown> {
  if (libraries && !copy)
    return mismatch(
      libraries.place,
      '`libraries` is for a model that starts as a copy.',
      'Add `from`, or patch the library itself.',
    )
  return inTurn(libraries?.value ?? [], (named) =>
    andThen(readOtherAsset(job, named), (library) => library && copy?.libraries.push(library.tree as UtfRoot)),
  )
}

function edit(draft: AssetDraft, {hardpoints, textures, sounds}: Change): MaybeAsync<unknown> {
  const {root, job, mismatch} = draft
  const first = hardpoints ?? textures
  if (first && root.children.length === 0 && takers.from.includes(endingOf(job.path)))
    return mismatch(
      first.place,
      job.sources[0] ? `${job.path} is empty.` : `The game has no file ${job.path} to change.`,
      'Check the name and the folder of this patch, or start a new model with `from`.',
    )
  if (hardpoints) changeHardpoints(draft, hardpoints.value)
  if (textures) paint(draft, textures.value)
  return sounds && addLines(draft, sounds)
}

/** The game keeps the parts of all models by their file names too. */
function renameChangedParts({root, job, copy}: AssetDraft): void {
  for (const {folder, entry} of copy ? partsIn(root) : []) {
    if (!entry || folder.type === 'root' || !copy?.changedParts.has(folder)) continue
    folder.name = ownName(job, folder.name)
    putNode(entry, textLeaf(nodeAt(entry, 'File name')?.name ?? 'File name', folder.name))
  }
}

/** Applies a file's layers to its tree. After an error, it leaves the rest undone. */
export function patchAsset(root: UtfRoot, job: Job): MaybeAsync<UtfRoot> {
  const draft: AssetDraft = {
    root,
    job,
    complain: complainIn(job, 'invalid-source'),
    mismatch: complainIn(job, 'patch-mismatch'),
  }
  return andThen(changesOver(job), (items) => {
    const changes = items.map((item) => readChange(item, draft))
    const steps = changes.flatMap((change) =>
      [start, noteLibraries, edit].map((step) => () => job.hasErrors || step(draft, change)),
    )
    return andThen(
      inTurn(steps, (step) => step()),
      () => (renameChangedParts(draft), root),
    )
  })
}
