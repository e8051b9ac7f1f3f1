import {quote, type Definition} from '@modwright/core/internal'
import {defineRule} from '../../rule.ts'
import {setOf} from '../../schema/sets.ts'
import {differingIn, inFile, object} from '../example-files.ts'

export const duplicateNickname = defineRule({
  id: 'duplicate-nickname',
  severity: 'warning',
  summary: 'No two things of one set share a nickname. It is an error where the game knows them by its hash.',
  effect: 'One hides the other.',
  examples: differingIn(inFile.system, object('…', 'archetype = smallstation1'), 'Li01_01', 'Li01_buoy'),
  check({world}, report) {
    const defined = new Set(
      [...world.files.values()].flatMap(({unit, facts}) => (unit.own ? Object.keys(facts.defines) : [])),
    )
    for (const set of defined) {
      const {shared, scope, hashed, label} = setOf(set)
      if (shared) continue
      for (const definitions of world.names(set).values()) {
        for (let index = 1; index < definitions.length; index++) {
          const later = definitions[index] as Definition
          const earlier = definitions.find(({file}) => !scope || file === later.file) as Definition
          if (earlier === later) continue
          const [at, other] = later.file.owns(later.place) ? [later, earlier] : [earlier, later]
          report(
            {...at, text: at.name},
            `The ${label} at ${other.file.describe(other.place)} is also named ${quote(at.name)}.`,
            {
              severity: hashed ? 'error' : 'warning',
              subject: at.name,
              fix: other.file.owns(other.place)
                ? 'Rename or remove one.'
                : "Rename it, or change the base's with a patch.",
            },
          )
        }
      }
    }
  },
})
