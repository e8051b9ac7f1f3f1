import {drawnReads, drawnThings} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {defineRule} from '../rule.ts'

export const missingMaterial = defineRule({
  id: 'missing-material',
  severity: 'warning',
  summary:
    "The materials of a model's meshes, and their textures, are in the model or in the libraries that its archetype names.",
  effect: 'It is drawn with holes, unless something else has loaded them by chance.',
  evidence: ['Issue 439 of Freelancer: Sirius Revival.', 'Commit 3320b3ae of bmod-client.'],
  reads: drawnReads,
  check(model, report) {
    for (const {shape, libraries, blame} of drawnThings(model)) {
      const materialOf = (crc: number): {textures: string[]} | undefined =>
        libraries.findLast(({materials}) => materials.has(crc))?.materials.get(crc)
      const isLoaded = (name: string): boolean => libraries.some(({textures}) => textures.has(name))
      const lacking = shape.usedMaterials.filter((crc) => crc !== 0 && !materialOf(crc))
      const blank = shape.usedMaterials.flatMap(
        (crc) => materialOf(crc)?.textures.filter((name) => !isLoaded(name)) ?? [],
      )
      const what =
        lacking.length > 0 ? `the material with the CRC ${lacking[0]}` : blank[0] && `the texture ${quote(blank[0])}`
      const more = new Set<unknown>(lacking.length > 0 ? lacking : blank).size - 1
      if (!what) continue
      report(
        shape.path,
        `No library here has ${what}${more > 0 ? `, and ${more} more,` : ''} that ${shape.file.unit.path} needs.`,
        {
          fix: 'Name its library with `material_library`.',
          blame: blame(),
        },
      )
    }
  },
})
