import {query, type ScannedFile, type Span} from '@modwright/core/internal'
import {allKinds} from '../schema/all-kinds.ts'
import {dataIn, type FileData} from './file-data.ts'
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

type Library = NonNullable<FileData['surfaces']> & {path: Token; file: ScannedFile}

/** An archetype's model, and then each of its libraries. */
export const drawnThings = query((model: Model) => [...findDrawnThings(model)])

function* findDrawnThings(model: Model): Generator<{shape: Library; libraries: Library[]; blame: Span[]}> {
  for (const section of kinds.flatMap((kind) => model.judged(kind, undefined, 'model'))) {
    const hull = section.get('da_archetype')
    if (!hull || section.has('inherit')) continue
    const paths = [hull, ...section.all('material_library')]
    if (!model.concerns(section, ...paths) && !paths.some((path) => model.ownsFileAt(path))) continue
    const libraries = paths.flatMap((path) => {
      const file = model.fileAt(path)
      const surfaces = file && dataIn(file, 'surfaces')
      return surfaces ? {...surfaces, path, file} : []
    })
    const blame = [...paths.toReversed(), section, ...libraries.map(({file}) => ({file, place: 0}))]
    if (libraries.length === paths.length) yield {shape: libraries[0] as Library, libraries, blame}
  }
}
