import {type Format, type Job, type DirectSteps} from '@modwright/core/internal'
import {dataOf, effectCrc} from '@modwright/freelancer-model/internal'
import {
  animationsOf,
  checkSurface,
  effectsOf,
  hardpointsOf,
  nodeTextsOf,
  partsOf,
  Container,
  surfacesOf,
} from '@modwright/plugin-utf/internal'
import {limits, Unreadable} from '@modwright/source/internal'
import {checkParticles, checkSurfaces, damagedModel} from '../rules/models/damaged-model.ts'
import {reportIn} from '../rules/rule.ts'

const nodeName = effectCrc('Node_Name')

function inspect(job: Job, read: (offset: number, length: number) => Buffer, size: number): void {
  if (/\.sur$/i.test(job.path)) return size <= limits.parsedFileBytes ? checkSurface(read(0, size)) : undefined
  const utf = new Container(read, size)
  const data = dataOf(job.facts)
  const effects = effectsOf(utf)
  data.model = {
    hardpoints: hardpointsOf(utf),
    animations: animationsOf(utf),
    parts: partsOf(utf),
    effects: effects?.map(({name}) => name),
  }
  const surfaces = surfacesOf(utf, job.isChecked)
  data.surfaces = {usedMaterials: surfaces.usedMaterials, materials: surfaces.materials, textures: surfaces.textures}
  if (!job.isChecked) return
  checkSurfaces(surfaces, job)
  if (effects) checkParticles(effects, nodeTextsOf(utf, nodeName) ?? [], job)
}

const noTree = {type: 'root'}

const steps: DirectSteps = {
  parse: () => noTree,
  inspect(_, job) {
    try {
      job.readRanges((read, size) => size > 0 && inspect(job, read, size))
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error
      reportIn(damagedModel, job)(error, error.message, {fix: error.fix})
    }
  },
}

/** Models are copied as they are. Whatever depends on one that is empty or damaged is unknown, not wrong. */
export const utf: Format = {
  name: 'utf',
  readsRanges: true,
  isLeaf: true,
  claim: (path) => (/\.(3db|cmp|dfm|sph|ale|mat|txm|anm|sur)$/i.test(path) ? {role: 'file', output: path} : undefined),
  reads: (kind) => kind === 'model' || kind === 'particles',
  steps: () => steps,
}
