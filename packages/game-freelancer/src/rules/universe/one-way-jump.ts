import {isPatched, query, type ScannedFile} from '@modwright/core/internal'
import {
  alsoReads,
  dataIn,
  placeReads,
  sectionsIn,
  spaceReads,
  systemFile,
  typeOf,
} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, lines, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const jumpsIn = query(
  (system: ScannedFile) =>
    new Map(sectionsIn(system, 'object', 'goto').map((jump) => [jump.get('nickname')?.key, jump])),
)

export const oneWayJump = defineRule({
  id: 'one-way-jump',
  severity: 'warning',
  summary: 'The object at the other end of a jump is a jump of the same sort, and leads back.',
  effect: 'There is no way back, and the tables of routes expect one.',
  evidence: ['All 232 jumps of the retail game come in such pairs.'],
  examples: {
    ...differingIn(
      'src/DATA/UNIVERSE/SYSTEMS/LI02/li02.ini',
      object('Li02_hole', '…'),
      'archetype = rock',
      lines('archetype = jumphole', 'goto = Li01, Li01_hole, gate_tunnel_bretonia'),
    ),
    beside: {
      [inFile.system]: object('Li01_hole', 'archetype = jumphole', 'goto = Li02, Li02_hole, gate_tunnel_bretonia'),
    },
  },
  reads: alsoReads(placeReads, spaceReads, {system: {object: 'goto'}}),
  each: {
    files: (model) => model.subjects('system', 'system'),
    check(from, model, report) {
      for (const [name, jump] of jumpsIn(from)) {
        const [system, target] = jump.lines('goto')[0]?.tokens ?? []
        const file = systemFile(model, system)
        // An end that is not there has a message of its own.
        if (!file || !target || !file.keys('object').has(target.key)) continue
        const other = jumpsIn(file).get(target.key)
        const back = other?.all('goto', 1)[0]
        const blame = [
          back,
          other,
          ...((isPatched(file.unit) && dataIn(file, 'cuts')) || []).flatMap(([, place, , key]) =>
            key === 'goto' ? {file, place} : [],
          ),
        ]
        if (!model.concerns(target, ...blame, jump.get('archetype'), other?.get('archetype'))) continue
        const [here, there] = [jump, other].map((each) => each && typeOf(model, each))
        if (!back) report(target, `${quote(target.text)} has no \`goto\`.`, {blame})
        else if (back.key !== name && model.world.has('object', back.key))
          report(target, `${quote(target.text)} does not lead back here, but to ${quote(back.text)}.`, {
            fix: 'Give each jump an end of its own.',
            blame,
          })
        else if (back.key === name && [here, there].sort().join() === 'jump_gate,jump_hole' && here === 'jump_gate')
          report(target, `This is a gate, and ${quote(target.text)} is a hole.`, {
            effect: 'The best path goes only one way between them.',
            blame: [jump.get('archetype'), other.get('archetype')],
          })
      }
    },
  },
})
