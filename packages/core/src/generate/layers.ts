import {join} from 'node:path'
import {compareText, pushTo, remember, verbsOf} from '@modwright/source/internal'
import type {Source} from '../disk/source.ts'
import {hashOf} from '../disk/stamp.ts'
import {claimOf, type Game} from '../game/game.ts'
import type {GeneratedChange, GeneratedLayer, Spot, Stage} from '../game/layer.ts'
import {sees, type ModName} from '../game/mods.ts'
import type {Settings} from '../game/settings.ts'
import type {Unit, View} from '../game/view.ts'
import type {GeneratorOutput, GeneratorReport} from './generator-run.ts'

/** By the path of their output. */
export type Layers = [path: string, GeneratedLayer][]

export interface Gathered {
  layers: Layers
  reports: GeneratorReport[]
  /** Lines that have no file to go into, for want of a base. */
  unwritten: {path: string; spot: Spot}[]
}

/** What any run adds is there before another's edits, so that the order of declarations does not matter. */
function inTurns(changes: GeneratedChange[]): GeneratedChange[] {
  const reached = new Map<number, number>()
  const turns = changes.map((each): [number, GeneratedChange] => {
    const verbs = each.change === undefined ? ['add'] : verbsOf(each.change)
    const own = String(verbs) === 'add' ? 0 : verbs.includes('add') || verbs.includes('copy') ? 1 : 2
    // A run's own changes keep their order.
    const turn = Math.max(own, reached.get(each.run) ?? 0)
    reached.set(each.run, turn)
    return [turn, each]
  })
  return turns.sort(([left], [right]) => left - right).map(([, each]) => each)
}

/**
 * Gives each change the turn of the mod that has caused it, so that this mod's patch lies over it. What may be an edit of
 * something that another mod's declaration has made waits for the project's own turn, which sees all.
 */
function withMods<Change extends GeneratedChange>(changes: Change[], settings: Settings): Change[] {
  const isVisible = (mod: ModName, other: ModName): boolean => mod === other || sees(settings, mod, other)
  const causeOf = ({spots}: Change): ModName => {
    const mods = spots.map(({source}) => source.mod)
    return mods.find((mod) => mods.every((other) => isVisible(mod, other)))
  }
  const isAddition = ({change}: Change): boolean => change === undefined || String(verbsOf(change)) === 'add'
  const adders = new Map<number, Set<ModName>>()
  for (const each of changes.filter(isAddition))
    remember(adders, each.base64 === undefined ? each.run : -1, () => new Set()).add(causeOf(each))
  return changes.map((each) => {
    const [mod, others] = [causeOf(each), [...(adders.get(each.run) ?? []), ...(adders.get(-1) ?? [])]]
    return {...each, mod: isAddition(each) || others.every((other) => isVisible(mod, other)) ? mod : undefined}
  })
}

function layerOf(stage: Stage, all: GeneratedChange[], isPartial: boolean): GeneratedLayer {
  const runs = new Map([...new Set(all.map(({run}) => run))].map((run, index) => [run, index]))
  const changes = inTurns(all).map((each) => ({...each, run: runs.get(each.run) as number}))
  const sayings = changes.map(({spots, ...rest}) => [rest, spots.map(({source}) => source.name)])
  return {stage, changes, isPartial, hash: hashOf(JSON.stringify([isPartial, sayings]))}
}

function refusalOf(
  path: string,
  unit: Unit | undefined,
  [file, ...others]: GeneratedChange[],
): Omit<GeneratorReport, 'spot'> | undefined {
  if (unit?.source?.isCopied)
    return {
      rule: 'invalid-config',
      text: `The build must add to ${path}, and \`copy:\` says that it ships untouched.`,
      fix: 'Take it out of `copy:`.',
    }
  if (file && unit?.source?.own)
    return {rule: 'two-sources', text: `This and ${unit.source.name} both make ${path}.`, fix: 'Keep one of them.'}
  const rival = others.find(({base64}) => base64 !== file?.base64)
  const related = rival && [{spot: rival.spots[0] as Spot, text: 'So does this.'}]
  return related && {rule: 'generated-twice', text: `This makes ${path}, with other contents than another.`, related}
}

/** Sorts what a stage's generators have written by the file that it goes into. */
export function gather(
  stage: Stage,
  outputs: GeneratorOutput[],
  view: View,
  {seesWholeGame, isWhole, settings}: {seesWholeGame: boolean; isWhole: boolean; settings: Settings},
): Gathered {
  const gathered: Gathered = {layers: [], reports: outputs.flatMap(({reports}) => reports), unwritten: []}
  const isPartial = !isWhole || gathered.reports.some(({severity = 'error'}) => severity === 'error')
  const byKey = new Map<string, (GeneratedChange & {path: string})[]>()
  outputs.forEach(({changes}, run) => changes.forEach((each) => pushTo(byKey, each.path.toLowerCase(), {...each, run})))
  for (const [key, all] of [...byKey].sort(([left], [right]) => compareText(left, right))) {
    const first = all[0] as (typeof all)[number]
    const [path, unit] = [view.spell(first.path), view.get(key)]
    const changes = all.filter(({change, base64}) => change !== undefined || base64 !== undefined)
    const files = changes.filter(({base64}) => base64 !== undefined)
    const refusal = changes.length > 0 ? refusalOf(path, unit, files) : undefined
    const isNew = !unit?.source && files.length === 0
    if (refusal) gathered.reports.push({...refusal, spot: (files[0] ?? first).spots[0] as Spot})
    // A file of ours with only these lines would take the place of the game's whole file.
    else if (isNew && !seesWholeGame) gathered.unwritten.push(...all.map(({spots}) => ({path, spot: spots[0] as Spot})))
    else if (changes.length > 0) {
      const whole = isNew ? [{...first, change: undefined, base64: ''}, ...changes] : changes
      gathered.layers.push([
        path,
        layerOf(stage, settings.mods && stage === 'expand' ? withMods(whole, settings) : whole, isPartial),
      ])
    }
  }
  return gathered
}

const makesFile = ({changes}: GeneratedLayer): boolean => changes.some(({base64}) => base64 !== undefined)

function unitWith(game: Game, view: View, root: string, [path, layer]: Layers[number]): Unit {
  const below = view.get(path)
  const {output, format = game.generation?.takes(path) ? game.generation.format : undefined} = claimOf(game, path)
  const made: Source = {file: join(root, path), name: path, own: true, isGenerated: true}
  const others = below?.layers ?? []
  return {
    key: path.toLowerCase(),
    path,
    // A generator writes files of the game, and no sources.
    format: output === path ? format : undefined,
    source: makesFile(layer) ? made : below?.source,
    layers: layer.stage === 'expand' ? [layer, ...others] : [...others, layer],
    own: true,
    emitted: true,
  }
}

export interface LayeredView {
  view: View
  /** Those that have a layer. */
  units: Unit[]
  /** Stands for which those are. */
  shape: string
}

/** Lays one stage's layers over a view. While they are on the same files, it gives the same units, with the layers renewed. */
export class Layering {
  private last: {below: View; layers: Layers; layered: LayeredView} | undefined

  over(below: View, layers: Layers, game: Game, root: string): LayeredView {
    const shape = layers.length > 0 ? hashOf(layers.map(([path, layer]) => `${path} ${makesFile(layer)}`).join()) : ''
    const {last} = this
    if (last?.below === below && last.layered.shape === shape) {
      last.layers.forEach(([, layer], index) => Object.assign(layer, layers[index]?.[1]))
      return last.layered
    }
    const units = layers.map((each) => unitWith(game, below, root, each))
    const layered = {view: units.length > 0 ? below.with(units) : below, units, shape}
    this.last = {below, layers, layered}
    return layered
  }
}
