import {query, type ScannedFile, type Span} from '@modwright/core/internal'
import {remember} from '@modwright/source/internal'
import {nameCrc} from '../engine/hashes.ts'
import {allKinds} from '../schema/all-kinds.ts'
import {dataIn} from './file-data.ts'
import type {Model} from './model.ts'
import type {Token} from './record.ts'

const kinds = ['ships', 'solar', 'equipment', 'asteroids']

export const drawnReads = {
  model: {},
  ...Object.fromEntries(
    kinds.map((kind) => [
      kind,
      Object.fromEntries(
        Object.keys(allKinds[kind] ?? {}).map((name) => [name.toLowerCase(), 'da_archetype material_library inherit']),
      ),
    ]),
  ),
}

interface Contents {
  usedMaterials: number[]
  /** By the CRC of their names. */
  materials: Map<number, {name: string; look: string; textures: string[]}>
  textures: Set<string>
}

/** What a model or a library has to draw with. Hundreds of archetypes share one. */
const contentsOf = query((file: ScannedFile): Contents | undefined => {
  const surfaces = dataIn(file, 'surfaces')
  if (!surfaces) return undefined
  // Of two with one name, the first counts.
  const materials: Contents['materials'] = new Map()
  for (const material of surfaces.materials) remember(materials, nameCrc(material.name), () => material)
  return {usedMaterials: surfaces.usedMaterials, materials, textures: new Set(surfaces.textures)}
})

export type Library = Contents & {path: Token; file: ScannedFile}

/** An archetype's model, and then each of its libraries. */
export const drawnThings = query((model: Model) => [...findDrawnThings(model)])

function* findDrawnThings(model: Model): Generator<{shape: Library; libraries: Library[]; blame: () => Span[]}> {
  const files = new Map<string, ScannedFile | undefined>()
  const libraryAt = (path: Token): Library | undefined => {
    if (!files.has(path.key)) files.set(path.key, model.fileAt(path))
    const file = files.get(path.key)
    const contents = file && contentsOf(file)
    if (!contents) return undefined
    return {
      path,
      file,
      usedMaterials: contents.usedMaterials,
      materials: contents.materials,
      textures: contents.textures,
    }
  }
  for (const section of kinds.flatMap((kind) => model.judged(kind, undefined, 'model'))) {
    const hull = section.get('da_archetype')
    if (!hull || section.has('inherit')) continue
    const paths = [hull, ...section.all('material_library')]
    if (!model.concerns(section, ...paths) && !paths.some((path) => model.ownsFileAt(path))) continue
    const libraries = paths.map(libraryAt)
    if (!libraries.every((library) => library !== undefined)) continue
    const blame = (): Span[] => [...paths.toReversed(), section, ...libraries.map(({file}) => ({file, place: 0}))]
    yield {shape: libraries[0] as Library, libraries, blame}
  }
}
