import {query, type Definition, type World} from '@modwright/core/internal'
import {nicknameHash, setOf, sharingAHash} from '@modwright/freelancer-model/internal'
import {quote, remember} from '@modwright/source/internal'
import {differingIn, inFile, lines, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const collisionsIn = query((world: World, set: string) => {
  const first = new Map<number, Definition>()
  const seen = new Set<string>()
  return sharingAHash(world, set).flatMap((later) => {
    const hash = nicknameHash(later.key, world.settings.codePage)
    const earlier = remember(first, hash, () => later)
    const isNew = !seen.has(later.key) && seen.add(later.key)
    return isNew && earlier !== later ? {hash, earlier, later} : []
  })
})

export const hashCollision = defineRule({
  id: 'hash-collision',
  severity: 'error',
  summary: 'No two nicknames of one set have the same hash, which is all that the game knows them by.',
  effect: 'One hides the other.',
  examples: differingIn(
    inFile.system,
    lines(
      object('zone_ku04_destroy_vignette_3', 'archetype = smallstation1'),
      '',
      object('…', 'archetype = smallstation1'),
    ),
    'zone_li03_cheyenne_far_ambience',
    'zone_li03_cheyenne_ambience',
  ),
  eachSet(set, {world}, report) {
    for (const {hash, earlier, later} of setOf(set).hashed ? collisionsIn(world, set) : []) {
      const [at, other] = later.file.owns(later.place) ? [later, earlier] : [earlier, later]
      const problem = `${quote(at.name)} has the same hash, ${hash}, as ${quote(other.name)} at ${other.file.describe(other.place)}.`
      report({...at, text: at.name}, problem, {subject: at.name, fix: 'Change one of the names.'})
    }
  },
})
