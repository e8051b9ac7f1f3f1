import {
  inspecting,
  parsing,
  placeOfOrigin,
  writing,
  type DirectSteps,
  type Format,
  type Job,
} from '@modwright/core/internal'
import {dataOf, effectCrc} from '@modwright/freelancer-model/internal'
import type {UtfRoot} from '@modwright/plugin-utf'
import {
  animationsOf,
  Container,
  dataOfLeaf,
  effectsOf,
  hardpointsOf,
  leavesBelow,
  nodeTextsOf,
  partsOf,
  surfacesOf,
  top,
  toUtf,
  treeOf,
} from '@modwright/plugin-utf/internal'
import {asBuffer, attempt, ByteReader, hasErrors, Unreadable} from '@modwright/source/internal'
import type {PluggableList, Plugin} from 'unified'
import {patchAsset} from '../assets/patch.ts'
import {checkParticles, checkSurfaces} from '../rules/models/damaged-model.ts'
import {assetTraits, claimAsset, reportingDamage, staysAsItIs} from './asset-source.ts'

const nodeName = effectCrc('Node_Name')

function inspect(job: Job, read: (offset: number, length: number) => Buffer, size: number): void {
  const utf = new Container(read, size)
  const data = dataOf(job.facts)
  if (/\.utf$/i.test(job.path)) return void (data.lines = utf.children(top).map((leaf) => utf.name(leaf)))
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

/** Reads only the ranges that it needs, and makes no node. */
const inspectSource = (job: Job): void =>
  reportingDamage(job, () => job.readRanges((read, size) => size > 0 && inspect(job, read, size)))

const directSteps: DirectSteps = {parse: () => noTree, inspect: (_, job) => inspectSource(job)}

function parse(job: Job): UtfRoot {
  const source = job.source()
  const read = (bytes: Buffer): UtfRoot => {
    const root = treeOf(bytes)
    const [cut] = leavesBelow(root).find(([leaf]) => dataOfLeaf(leaf).length < leaf.size) ?? []
    if (cut && job.layers.length > 0) new ByteReader(bytes, 'UTF').cutOff(cut.offset + cut.size)
    return root
  }
  const root = source?.value.length ? attempt(source, 'damaged-file', () => read(asBuffer(source.value))) : undefined
  if (source && hasErrors(source) && job.isPatched)
    job.report({
      rule: 'patch-mismatch',
      place: job.patch() ? job.top : placeOfOrigin(0),
      text: `The base's ${job.path} is damaged, so it cannot be changed.`,
      fix: 'Restore it from a good copy.',
    })
  return root ?? {type: 'root', children: []}
}

function treeSteps(job: Job): PluggableList {
  const isChanged = (): boolean => job.layers.length > 0 || job.plugins.hasRewritten
  let written: Buffer | undefined
  const write = (root: UtfRoot): Buffer => (written ??= toUtf(root))

  /** What ships is checked, so that is the bytes and not the tree. Nothing is known of a file whose patch has errors. */
  function inspectWritten(root: UtfRoot): void {
    if (!isChanged()) return job.hasErrors ? undefined : inspectSource(job)
    try {
      const bytes = write(root)
      if (!job.hasErrors) inspect(job, (offset, length) => bytes.subarray(offset, offset + length), bytes.length)
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error
      job.report({
        rule: 'invalid-source',
        place: job.patch() || job.layers.length === 0 ? job.top : placeOfOrigin(0),
        text: error.message,
      })
      written = Buffer.alloc(0)
    }
  }

  const layers: Plugin<[], UtfRoot> = () => (root) => (job.layers.length > 0 ? patchAsset(root, job) : root)
  return [
    parsing(() => parse(job)),
    layers,
    job.plugins.transformers(),
    job.plugins.rules,
    inspecting(job, inspectWritten),
    writing<UtfRoot>(job, (root) => (isChanged() ? write(root) : undefined)),
  ]
}

/** Models, libraries, effects and banks. Whatever depends on one that is empty or damaged is unknown, not wrong. */
export const utf: Format = {
  name: 'utf',
  ...assetTraits,
  hasTrees: 'on request',
  claim: (path) => claimAsset(path, /\.(3db|cmp|dfm|sph|ale|mat|txm|anm|utf)$/i),
  reads: (kind) => kind === 'model' || kind === 'particles' || kind === 'bank',
  steps: (job) => (staysAsItIs(job) && job.plugins.areNone ? directSteps : treeSteps(job)),
}
