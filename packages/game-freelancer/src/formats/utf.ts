import type {Format} from '@modwright/core/internal'
import {animationsOf, effectsOf, hardpointsOf, readTree} from '@modwright/plugin-utf/internal'
import {Unreadable} from '@modwright/source/internal'
import {dataOf, type ModelContents} from '../link/file-data.ts'

/** Models are copied as they are. Their trees are read only when something names them. */
export const utf: Format<ModelContents | undefined> = {
  name: 'utf',

  claim: (path) => (/\.(3db|cmp|dfm|sph|ale)$/i.test(path) ? {role: 'file', output: path} : undefined),

  reads: (kind) => kind === 'model' || kind === 'particles',

  parse: (job) =>
    job.readRanges((read, size) => {
      try {
        const root = readTree(read, size)
        return {hardpoints: hardpointsOf(root), animations: animationsOf(root), effects: effectsOf(root, read)}
      } catch (error) {
        // Whatever depends on a file that is empty or unreadable is unknown, not wrong.
        if (error instanceof Unreadable) return undefined
        throw error
      }
    }),

  inspect(contents, _, facts) {
    dataOf(facts).model = contents
  },
}
