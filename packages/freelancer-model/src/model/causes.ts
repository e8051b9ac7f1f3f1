import {isPatched, patchOf, query, type ScannedFile, type Span} from '@modwright/core/internal'
import {placeAt} from '@modwright/source/internal'
import {words} from '../engine/words.ts'
import {dataIn} from './file-data.ts'
import type {Model} from './model.ts'

/** Where a fault is shown that lies in a file as a whole: at the top of its patch, if it has one. */
export const startOfFile = (file: ScannedFile): Span => ({file, place: placeAt(0, 0, patchOf(file.unit) ? 1 : 0)})

const cutsIn = query((file: ScannedFile) => new Map(dataIn(file, 'cuts')?.map(([value, cause]) => [value, cause])))

/** The line of a patch that took out an entry with this lower-case first value. */
export function cutOf(file: ScannedFile, value: string): Span | undefined {
  const place = file.unit.own ? cutsIn(file).get(value) : undefined
  return place === undefined ? undefined : {file, place}
}

/** A file of these kinds is about one thing, so to replace it takes nothing from any other. */
const ownFiles = words('base room field nebula encounter model')

/** Whether a file of the mod may lack something that the base has in it. */
export function takesAway(model: Model, file: ScannedFile): boolean {
  return isPatched(file.unit)
    ? !!dataIn(file, 'cuts')
    : !!model.world.before?.view.get(file.unit.key) && !file.kinds.some((kind) => ownFiles.includes(kind))
}

/** The mod's lines that may have taken a name out of the files of a kind: a patch's, or the top of a file that replaces one. */
export function removalsOf(model: Model, kind: string, name: string): Span[] {
  return model
    .subjects(kind)
    .flatMap((file) => cutOf(file, name) ?? (!isPatched(file.unit) && takesAway(model, file) ? startOfFile(file) : []))
}

export function areOfTwoMods(...spans: [Span, Span]): boolean {
  const [first, second] = spans.map(({file, place}) => (file.owns(place) ? file.sourceAt(place) : undefined))
  return !!first && !!second && first.mod !== second.mod
}

/** The line by which another mod has taken out a name that a line uses. */
export function removalByAnotherMod({world}: Model, use: Span & {text: string}): Span | undefined {
  if (!world.settings.mods) return undefined
  const name = use.text.toLowerCase()
  const defines = (file: ScannedFile | undefined): boolean => !!file?.sets().some((set) => file.keys(set).has(name))
  const causes = [...world.files.values()].flatMap((file) => {
    if (!file.unit.own || file.format.isLeaf) return []
    const cut = dataIn(file, 'cuts')?.find(([value, , , key]) => value === name && key === 'nickname')
    return cut
      ? {file, place: cut[1]}
      : defines(world.before?.file(file.unit.path)) && !defines(file)
        ? startOfFile(file)
        : []
  })
  return causes.find((cause) => areOfTwoMods(cause, use))
}
