import {query, type Definition, type ScannedFile, type Span, type World} from '@modwright/core/internal'
import {
  consequences,
  cutOf,
  dataIn,
  removedNames,
  setOf,
  startOfFile,
  type NameReference,
} from '@modwright/freelancer-model/internal'
import {limits, lineOf, nearest, quote} from '@modwright/source/internal'
import {differingIn, inFile} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** The names that a file defines and the base does not. */
const addedIn = query((world: World, file: ScannedFile, set: string) => {
  const added = file
    .definitions(set)
    .filter(({name}) => !world.before?.has(set, name))
    .reverse()
  return {
    byName: new Map(added.toReversed().map((each) => [each.name, each])),
    byPlace: new Map(added.map((each) => [each.place, each])),
  }
})

/** The line of the mod that made a definition of the base go away. */
function causeOf(world: World, set: string, lost: Definition, searches: boolean): Span | undefined {
  let was: ScannedFile | undefined = lost.file
  let named: (value: string) => boolean = (value) => value === lost.name.toLowerCase()
  // If the whole file is no longer loaded, the cause is in whatever used to load it.
  while (was && !world.files.get(was.unit.key)?.kinds.length) {
    const {key} = was.unit
    named = (value) => value !== '' && key.endsWith(`/${value.replaceAll('\\', '/')}`)
    was = world.before?.loadersOf(was)[0]?.file
  }
  const file = was && world.files.get(was.unit.key)
  if (!file?.unit.own) return undefined
  const cut =
    was === lost.file ? cutOf(file, lost.key)?.place : dataIn(file, 'cuts')?.findLast(([value]) => named(value))?.[1]
  if (cut !== undefined) return {file, place: cut}
  const added = was === lost.file ? addedIn(world, file, set) : undefined
  const [meant] = added && searches ? nearest(lost.name, added.byName.keys()) : []
  const renamed = added?.byName.get(meant ?? '') ?? added?.byPlace.get(lost.place)
  return renamed ? {file, place: renamed.place} : startOfFile(file)
}

function listed(items: string[], most: number): string {
  return items.slice(0, most).join(', ') + (items.length > most ? `, and ${items.length - most} more` : '')
}

export const removedButUsed = defineRule({
  id: 'removed-but-used',
  severity: 'error',
  summary: 'The mod does not remove or rename anything that the base still uses.',
  effect: 'The game crashes, or what depends on it does not work.',
  examples: differingIn(inFile.goodsPatch, '- remove: {Good: {nickname: …}}', 'commodity_gold', 'commodity_unsold'),
  check(model, report) {
    const byCause = new Map<string, {cause: Span; names: string[]; label: string; users: NameReference[]}>()
    let count = 0
    for (const [lost, {set, users}] of removedNames(model)) {
      const cause = causeOf(model.world, set, lost, count++ < limits.suggestions)
      if (!cause) continue
      const key = `${cause.file.unit.key}|${cause.place}`
      const group = byCause.get(key) ?? {cause, names: [], label: setOf(set).label, users: []}
      byCause.set(key, group)
      group.names.push(lost.name)
      for (const user of users) group.users.push(user)
    }
    for (const {cause, names, label, users} of byCause.values()) {
      const worst =
        (['crash', 'broken'] as const).find((level) => users.some(({site}) => site.ifMissing === level)) ?? 'harmless'
      const what = names.length > 1 ? listed(names.map(quote), 5) : `the ${label} ${quote(names[0] ?? '')}`
      const where = listed(
        users.map(({file, place}, index) => (index < 10 ? file.describe(place) : '')),
        10,
      )
      report(cause, `The mod takes away ${what}, still used at ${where}.`, {
        ...consequences[worst],
        subject: names.join(' '),
        fix: 'Keep it, or patch those lines too.',
        length: lineOf(cause.place) === 0 ? 0 : undefined,
      })
    }
  },
})
