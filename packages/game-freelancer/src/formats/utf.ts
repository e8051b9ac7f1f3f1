import {inspecting, parsing, type Format, type Job} from '@modwright/core/internal'
import {animationsOf, effectsOf, hardpointsOf, readTree} from '@modwright/plugin-utf/internal'
import {Unreadable} from '@modwright/source/internal'
import {dataOf, type ModelContents} from '../link/file-data.ts'

function contentsOf(job: Job): ModelContents | undefined {
  return job.readRanges((read, size) => {
    try {
      const root = readTree(read, size)
      return {hardpoints: hardpointsOf(root), animations: animationsOf(root), effects: effectsOf(root, read)}
    } catch (error) {
      // Whatever depends on a file that is empty or unreadable is unknown, not wrong.
      if (error instanceof Unreadable) return undefined
      throw error
    }
  })
}

/** Models are copied as they are. Their trees are read only when something names them. */
export const utf: Format = {
  name: 'utf',
  readsRanges: true,
  isLeaf: true,
  claim: (path) => (/\.(3db|cmp|dfm|sph|ale)$/i.test(path) ? {role: 'file', output: path} : undefined),

  reads: (kind) => kind === 'model' || kind === 'particles',

  steps: (job) => [
    parsing(() => ({type: 'root', data: contentsOf(job)})),
    inspecting(job, ({data}) => (dataOf(job.facts).model = data as ModelContents | undefined)),
  ],
}
