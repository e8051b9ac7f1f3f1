import type {Job} from '@modwright/core/internal'
import {nameCrc} from '@modwright/freelancer-model/internal'
import type {Effect, Surfaces} from '@modwright/plugin-utf/internal'
import {quote} from '@modwright/source/internal'
import {defineRule, reportIn} from '../rule.ts'

export const damagedModel = defineRule({
  id: 'damaged-model',
  severity: 'error',
  summary: "The mod's models, libraries, effects and `.sur` files are whole, and each part has its mesh.",
  effect: 'The game crashes when it loads it.',
  evidence: [
    'A bad `.sur`: common.dll 0x25cc9.',
    'A bad model: common.dll 0x4f486.',
    'A mesh that is not in the library: rendcomp.dll 0x11163. The same for a wireframe: Freelancer.exe 0x6100.',
    'A pair of nodes that an effect lacks, and two nodes of one name: alchemy.dll 0x1f3a6 and 0x187bc.',
  ],
})

export const textureSize = defineRule({
  id: 'texture-size',
  severity: 'warning',
  summary: 'Each side of a texture is a power of two.',
  effect: 'The game is reported to crash in a system that shows it.',
  evidence: ['rp8.dll 0x33b2f.'],
})

export function checkSurfaces({meshes, usedMeshes, cutOff, badHeaders, oddSizes}: Surfaces, job: Job): void {
  const report = reportIn(damagedModel, job)
  for (const name of cutOff) report({}, `The mesh ${quote(name)} is cut off.`, {fix: 'Export it again.'})
  for (const [name, problem] of badHeaders)
    report({}, `The header of the mesh ${quote(name)} is wrong: ${problem}.`, {fix: 'Export it again.'})
  const known = new Set(meshes.map(nameCrc))
  // A model with no library of its own, as the interface has, takes its meshes from another file.
  for (const crc of meshes.length > 0 ? usedMeshes.filter((each) => each !== 0 && !known.has(each)) : [])
    report({}, `A part asks for the mesh with the CRC ${crc}, which this file does not have.`, {
      severity: 'warning',
      effect: 'The game crashes, unless a file that it has loaded earlier has the mesh.',
      fix: 'Export it again.',
    })
  for (const name of oddSizes)
    reportIn(textureSize, job)({}, `A side of the texture ${quote(name)} is no power of two.`, {
      fix: 'Scale it to 256, 512 or the like.',
    })
}

export function checkParticles(effects: Effect[], nodeNames: string[], job: Job): void {
  const report = reportIn(damagedModel, job)
  const effect = 'The game is reported to crash when it draws the effect.'
  for (const {name, strayNodes} of effects)
    if (strayNodes.length > 0)
      report({}, `A pair of the effect ${quote(name)} uses the node ${strayNodes[0]}, which it does not have.`, {
        effect,
      })
  const seen = new Set<string>()
  for (const name of new Set(nodeNames.filter((each) => seen.has(each) || !seen.add(each))))
    report({}, `Two nodes are named ${quote(name)}.`, {severity: 'warning', effect, fix: 'Rename one.'})
}
