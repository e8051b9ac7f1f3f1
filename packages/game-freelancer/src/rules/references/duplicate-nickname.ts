import {query, type Definition, type ScannedFile, type World} from '@modwright/core/internal'
import {areOfTwoMods, setOf, sharingAHash, type Model} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, object} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** Each later definition of a name, after the first. */
function repeatsAmong(definitions: Iterable<Definition>): [Definition, Definition][] {
  const first = new Map<string, Definition>()
  const repeats: [Definition, Definition][] = []
  for (const each of definitions) {
    const earlier = first.get(each.key)
    if (earlier) repeats.push([earlier, each])
    else first.set(each.key, each)
  }
  return repeats
}

const repeatsIn = query((file: ScannedFile, set: string) =>
  file.keys(set).size < file.names(set).length ? repeatsAmong(file.definitions(set)) : [],
)

const repeatsInEachFile = (model: Model, set: string): [Definition, Definition][] =>
  model.world.definers(set).flatMap((file) => (model.isThorough || file.unit.own ? repeatsIn(file, set) : []))

const repeatsAnywhere = query((world: World, set: string) => repeatsAmong(sharingAHash(world, set)))

export const duplicateNickname = defineRule({
  id: 'duplicate-nickname',
  severity: 'warning',
  summary: 'No two things of one set share a nickname. It is an error where the game knows them by its hash.',
  effect: 'One hides the other.',
  examples: differingIn(inFile.system, object('…', 'archetype = smallstation1'), 'Li01_01', 'Li01_buoy'),
  eachSet(set, model, report) {
    const {shared, scope, hashed, label} = setOf(set)
    const repeats = shared ? [] : scope ? repeatsInEachFile(model, set) : repeatsAnywhere(model.world, set)
    for (const [earlier, later] of repeats) {
      const [at, other] = later.file.owns(later.place) ? [later, earlier] : [earlier, later]
      report(
        {...at, text: at.name},
        `The ${label} at ${other.file.describe(other.place)} is also named ${quote(at.name)}.`,
        {
          severity: hashed || areOfTwoMods(at, other) ? 'error' : 'warning',
          subject: at.name,
          fix: other.file.owns(other.place) ? 'Rename or remove one.' : "Rename it, or change the base's with a patch.",
        },
      )
    }
  },
})
