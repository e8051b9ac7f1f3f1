import {patiently, type GameFiles} from '@modwright/core/internal'
import type {IniSection} from '@modwright/plugin-ini/internal'
import type {UtfRoot} from '@modwright/plugin-utf'
import {Unreadable} from '@modwright/source/internal'
import {describeAsset} from './describe.ts'

/** The tree of a model, a library or a bank as the mod leaves it, if it is one. Throws `Unreadable` for a damaged one. */
export function assetAt(files: GameFiles, path: string): UtfRoot | undefined {
  const file = files.file(path, 'model')
  if (file?.format.name !== 'utf') return undefined
  const {tree, job} = file.view()
  const damage = job.diagnostics().find(({rule}) => rule === 'damaged-file')
  if (damage) throw new Unreadable(damage.place, damage.text, damage.fix)
  return tree as UtfRoot
}

/** The same as sections. A damaged file has none. */
export function describedAt(files: GameFiles | undefined, path: string): Promise<IniSection[] | undefined> {
  return patiently(() => {
    try {
      const root = files && assetAt(files, path)
      return root && describeAsset(root)
    } catch (error) {
      if (error instanceof Unreadable) return undefined
      throw error
    }
  })
}
