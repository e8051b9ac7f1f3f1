import {howToLift, limitOf, sectionsIn, systemFiles} from '@modwright/freelancer-model/internal'
import {inFile, lines, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const holes = (count: number): string =>
  lines(
    ...Array.from({length: count}, (_, index) =>
      object(`Li01_hole_${index}`, 'archetype = jumphole', 'goto = Li02, Li02_to_Li01, gate_tunnel_bretonia'),
    ),
  )

export const tooManyJumps = defineRule({
  id: 'too-many-jumps',
  severity: 'warning',
  summary: 'A system has at most ten gates and holes.',
  effect: 'A server is reported to crash.',
  evidence: ['server.dll 0x1b221.', 'No system of the retail game has more than nine.'],
  examples: {file: inFile.system, wrong: holes(11), right: holes(1)},
  reads: {system: {object: 'goto'}},
  each: {
    files: systemFiles,
    check(system, {world}, report) {
      const jumps = sectionsIn(system, 'object', 'goto').flatMap((object) => object.lines('goto').slice(0, 1))
      if (jumps.length > limitOf(world.settings, 'jumps_in_system'))
        report(jumps.at(-1), `This system has ${jumps.length} gates and holes.`, {
          ...howToLift('jumps_in_system', jumps.length),
          blame: jumps,
        })
    },
  },
})
