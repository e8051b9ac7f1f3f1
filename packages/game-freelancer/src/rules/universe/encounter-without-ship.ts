import {query} from '@modwright/core/internal'
import {
  alsoReads,
  distinctSpawnsIn,
  spawnReads,
  systemsWithSpawns,
  type Model,
  type SectionRecord,
} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import {differingIn, inFile, zone} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const classesOf = query((model: Model, faction: string): Set<string>[] | undefined => {
  const ships = model
    .find('faction_prop', 'factionprops', {key: faction}, 'affiliation')
    ?.all('npc_ship')
    .map((ship) => model.find('npcships', 'npcshiparch', ship))
  // A ship or a faction that is unknown has a message of its own, and might have been the one.
  const allKnown = (): boolean =>
    [faction, ...model.sections('faction_prop').map((each) => each.get('affiliation')?.key ?? '')].every((name) =>
      model.world.has('faction', name),
    )
  if (ships ? ships.includes(undefined) : !allKnown()) return undefined
  return (ships ?? []).map(
    (ship) => new Set(ship?.lines('npc_class').flatMap(({tokens}) => tokens.map(({key}) => key))),
  )
})

/** The levels of a faction's ships of a class, as `d1` and so on; nothing if it has no such ship. */
const levelsOf = query((model: Model, faction: string, shipClass: string) => {
  const section = model.find('shipclasses', 'shipclass', {key: shipClass})
  const members = section?.all('member').map(({key}) => key) ?? [shipClass]
  const fitting = classesOf(model, faction)?.filter((classes) => members.some((member) => classes.has(member))) ?? []
  return fitting.length > 0
    ? fitting.flatMap((classes) => [...classes].filter((each) => /^d\d+$/.test(each)))
    : undefined
})

const askedBy = query((formations: readonly SectionRecord[]) =>
  formations.flatMap((each) => each.lines('ship_by_class')),
)

/** The ship that an encounter asks of a faction in vain, in words. */
const lackOf = query((model: Model, formations: readonly SectionRecord[], faction: string, level: number) => {
  for (const {tokens} of classesOf(model, faction) ? askedBy(formations) : []) {
    const {1: most, 2: shipClass} = tokens
    if (!shipClass || Number(most?.text) === 0) continue
    if (!model.world.has('shipClass', shipClass.key) && !model.world.has('npcClass', shipClass.key)) continue
    const levels = levelsOf(model, faction, shipClass.key)
    if (!levels) return `of the class ${quote(shipClass.text)}`
    if (tokens.length < 4 && levels.length > 0 && !levels.includes(`d${level}`))
      return `of the class ${quote(shipClass.text)} at level ${level}`
  }
  return undefined
})

/** The NPC ship that an encounter names, if that is not of a level. */
const misfitOf = query((model: Model, formations: readonly SectionRecord[], level: number) =>
  formations
    .flatMap((each) => each.all('ship_by_npc_arch', 2))
    .find((name) => {
      const ship = model.find('npcships', 'npcshiparch', name)
      const levels = [
        ship?.get('level')?.key,
        ...(ship?.lines('npc_class').flatMap(({tokens}) => tokens.map(({key}) => key)) ?? []),
      ]
      return ship?.get('level') && !Number.isNaN(level) && !levels.includes(`d${level}`)
    }),
)

export const encounterWithoutShip = defineRule({
  id: 'encounter-without-ship',
  severity: 'warning',
  summary: "An encounter's faction has a ship of each class that the encounter asks for, and one of the zone's level.",
  effect: 'The game is reported to crash when the encounter comes up.',
  examples: differingIn(inFile.system, zone('encounter = area_scout, 1, 1', 'faction = …, 1'), 'co_ic_grp', 'li_p_grp'),
  reads: alsoReads(spawnReads, {
    encounter: {encounterformation: 'ship_by_class ship_by_npc_arch'},
    shipclasses: {shipclass: 'nickname member'},
    faction_prop: {factionprops: 'affiliation npc_ship'},
    npcships: {npcshiparch: 'nickname level npc_class'},
  }),
  each: {
    files: systemsWithSpawns,
    check(system, model, report) {
      if (!model.certainty.hasAll('faction_prop', 'npcships', 'shipclasses')) return
      for (const {faction, encounter, formations, level} of distinctSpawnsIn(model, system)) {
        const misfit = misfitOf(model, formations, level)
        if (misfit)
          report(
            encounter,
            `${quote(encounter.text)} names the ship ${quote(misfit.text)}, which is not of level ${level}.`,
            {
              fix: "Give the `encounter` the ship's `level`.",
              blame: [misfit],
            },
          )
        const lacking = lackOf(model, formations, faction.key, level)
        if (!lacking) continue
        const props = model.find('faction_prop', 'factionprops', faction, 'affiliation')
        report(faction, `${quote(faction.text)} has no ship ${lacking}, which ${quote(encounter.text)} asks for.`, {
          fix: 'Give the faction an `npc_ship` with that `npc_class` in faction_prop.ini.',
          blame: [encounter, props, ...formations],
          // What a faction lacks is one cause, however many zones ask for it.
          onceFor: `${faction.key} ${lacking} ${system.owns(faction.place)}`,
        })
      }
    },
  },
})
