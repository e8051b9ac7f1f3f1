import {posix} from 'node:path'
import {Fault} from '@modwright/core'
import {patiently, type GameFiles} from '@modwright/core/internal'
import {dataOf, gamePath, type Entity, type Registry} from '@modwright/freelancer-model/internal'
import type {IniSection} from '@modwright/plugin-ini'
import type {UtfRoot} from '@modwright/plugin-utf'
import {Unreadable} from '@modwright/source/internal'
import {toGlb, type Glb} from './gltf.ts'
import {assetAt, describedAt} from './look.ts'

/** The files that something is drawn from, by their paths from the game's folder. */
export interface ModelFiles {
  model: string
  libraries: string[]
}

export interface Preview extends Glb {
  /** The hardpoints that differ from those of its original. */
  changes: {name: string; change: 'added' | 'changed' | 'removed'}[]
  isRepainted: boolean
}

export function modelFilesOf(entity: Entity, registry: Registry): ModelFiles | undefined {
  const archetype = entity.field(entity.kind === 'base' ? 'object.archetype' : 'archetype')
  const solar = typeof archetype === 'string' ? registry.archetype(archetype) : undefined
  const paths = (key: string): string[] =>
    [solar ? solar.all(key) : (entity.field(key) ?? [])].flat(2).map((each) => gamePath('DATA', String(each)))
  const [model = ''] = paths('da_archetype')
  return /\.(3db|cmp)$/i.test(model) ? {model, libraries: paths('material_library')} : undefined
}

/** The game has all libraries loaded at once, so a model may use one that it does not name. Those above it are tried. */
function* librariesOf(files: GameFiles, {model, libraries}: ModelFiles): Generator<UtfRoot> {
  const isAbove = (key: string): boolean => model.toLowerCase().startsWith(`${posix.dirname(key)}/`)
  const near = [...files.view.units.keys()].filter((key) => /\.(mat|txm|vms)$/.test(key) && isAbove(key))
  for (const path of [...libraries, ...near.sort().reverse()]) {
    try {
      const library = assetAt(files, path)
      if (library) yield library
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error
    }
  }
}

const linesByName = (sections: IniSection[], kind: string): Map<string, string> =>
  new Map(
    sections
      .filter(({name}) => name === kind)
      .map(({children: [name, ...rest]}) => [name?.values[0] ?? '', rest.map(({values}) => values).join()]),
  )

/** A model as glTF, with what the mod has done to it. */
export async function previewOf(entity: Entity, registry: Registry): Promise<Preview> {
  const [named, files, below] = [modelFilesOf(entity, registry), registry.model.game, registry.below()]
  if (!named) throw new Fault('It has no model.')
  const now = await describedAt(files, named.model)
  if (!now) throw new Fault(`${named.model} is ${files.view.get(named.model) ? 'damaged' : 'missing'}.`)
  const facts = files.file(named.model, 'model')?.view().job.facts
  const original = (facts && dataOf(facts).original) ?? named.model
  const before = (await describedAt(below?.model.game, original)) ?? now
  const [was, is] = [linesByName(before, 'Hardpoint'), linesByName(now, 'Hardpoint')]
  const changes = [...new Set([...is.keys(), ...was.keys()])].flatMap((name): Preview['changes'] =>
    was.get(name) === is.get(name)
      ? []
      : [{name, change: !was.has(name) ? 'added' : !is.has(name) ? 'removed' : 'changed'}],
  )
  const drawn = (game: GameFiles, model: string): Promise<Glb> =>
    patiently(() => toGlb(entity.nickname, assetAt(game, model) as UtfRoot, librariesOf(game, {...named, model})))
  const glb = await drawn(files, named.model)
  const mayDiffer =
    below && before !== now && [named.model, ...named.libraries].some((path) => files.view.get(path)?.own)
  return {...glb, changes, isRepainted: !!mayDiffer && (await drawn(below.model.game, original)).paint !== glb.paint}
}
