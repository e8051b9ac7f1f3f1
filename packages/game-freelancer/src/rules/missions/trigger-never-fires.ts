import type {ScannedFile, Span} from '@modwright/core/internal'
import {
  alsoReads,
  cutOf,
  dataIn,
  sectionsIn,
  storyOf,
  storyReads,
  type Model,
  type Report,
  type SectionRecord,
  type Token,
} from '@modwright/freelancer-model/internal'
import {limits, nearest, quote} from '@modwright/source/internal'
import {differingIn, inFile, lines, trigger} from '../example-files.ts'
import {defineRule} from '../rule.ts'

/** The conditions that wait for a thing of the mission, with the indexes of the values that name one. */
const awaited: Record<string, number[]> = {
  cnd_destroyed: [0],
  cnd_healthdec: [0],
  cnd_projhit: [0],
  cnd_distship: [1, 2],
  cnd_distvec: [1],
  cnd_tlentered: [0],
  cnd_tlexited: [0],
  cnd_lootacquired: [0],
  cnd_cargoscanned: [1],
}

/** Any line that a patch has taken out of a mission may have been the one that led on. */
const cutsFrom = (mission: ScannedFile, name: string, keys: RegExp): Span[] => [
  ...(cutOf(mission, name) ? [cutOf(mission, name) as Span] : []),
  ...(dataIn(mission, 'cuts') ?? [])
    .flatMap(([, place, , key]) => (keys.test(key) ? {file: mission, place} : []))
    .slice(0, 1),
]

/** Only the first of a chain is told of: it is the cause. */
function checkStarts(mission: ScannedFile, model: Model, report: Report): void {
  const {reached} = storyOf(mission)
  const idle = sectionsIn(mission, 'trigger').filter((each) => !reached.has(each))
  const namesIn = (trigger: SectionRecord): string[] => trigger.all('act_acttrig').map(({key}) => key)
  const following = new Set(idle.flatMap((each) => namesIn(each).filter((name) => name !== each.get('nickname')?.key)))
  // A misspelt start has a message of its own.
  const misspelt = [...reached]
    .flatMap(namesIn)
    .filter((name) => !mission.keys('trigger').has(name))
    .slice(0, limits.suggestions)
  const heads = idle.filter((each) => !following.has(each.get('nickname')?.key ?? ''))
  for (const name of (heads.length > 0 ? heads : idle.slice(0, 1)).flatMap((each) => each.get('nickname') ?? [])) {
    if (nearest(name.key, misspelt).length > 0) continue
    report(name, `Nothing starts the trigger ${quote(name.text)}.`, {
      // Without a base to compare with, it may be one of the many that the game's own missions have left over.
      severity: model.world.base === 'found' ? 'warning' : 'note',
      fix: `Add \`Act_ActTrig = ${name.text}\` to the trigger that comes before it, or give this one \`InitState = ACTIVE\`.`,
      blame: cutsFrom(mission, name.key, /^(act_acttrig|initstate)$/),
    })
  }
}

function checkConditions(mission: ScannedFile, model: Model, report: Report): void {
  const {reached, defined, spawned, unknown, spoken} = storyOf(mission)
  // A misspelt spawn has a message of its own.
  const isAbsent = ({key}: Token): boolean =>
    defined.has(key) && !spawned.has(key) && !model.world.has('object', key) && nearest(key, unknown).length === 0
  for (const trigger of reached) {
    const things = Object.entries(awaited).flatMap(([key, indexes]) =>
      indexes.flatMap((index) => trigger.all(key, index)),
    )
    for (const thing of things.filter(isAbsent))
      report(thing, `This waits for ${quote(thing.text)}, which no trigger brings into space.`, {
        fix: 'Spawn it in an earlier trigger.',
        blame: cutsFrom(mission, thing.key, /^act_spawn/),
        onceFor: `${mission.unit.key} ${thing.key}`,
      })
    for (const line of trigger
      .all('cnd_commcomplete')
      .filter(({key}) => !spoken.has(key) && model.world.has('voiceLine', key)))
      report(line, `This waits for the line ${quote(line.text)}, which nobody in this mission says.`, {
        blame: cutsFrom(mission, line.key, /^(act_startdialog|act_\w+comm|line)$/),
      })
  }
}

export const triggerNeverFires = defineRule({
  id: 'trigger-never-fires',
  severity: 'warning',
  summary:
    'Something starts each trigger, and what its condition waits for can happen: the ship is spawned, and the line is said.',
  effect: 'It never fires, and if the story goes on from it, the story stops there.',
  examples: differingIn(
    inFile.mission,
    lines(
      trigger('start', 'InitState = ACTIVE', 'Cnd_True = no_params', 'Act_ActTrig = …'),
      '',
      trigger('reward', 'Cnd_Timer = 5'),
    ),
    'start',
    'reward',
  ),
  reads: alsoReads(storyReads, {mission: {trigger: `cnd_commcomplete ${Object.keys(awaited).join(' ')}`}}),
  each: {
    files: (model) => model.subjects('mission'),
    check(mission, model, report) {
      checkStarts(mission, model, report)
      checkConditions(mission, model, report)
    },
  },
})
