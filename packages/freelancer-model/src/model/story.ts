import {query, type ScannedFile} from '@modwright/core/internal'
import {limits, pushTo} from '@modwright/source/internal'
import {words} from '../engine/words.ts'
import type {SectionRecord} from './record.ts'
import {sectionsIn} from './sections.ts'

const spawning = words('act_spawnship act_spawnshiprel act_spawnsolar act_spawnformation act_spawnloot')

export const storyReads = {
  mission: {
    trigger: `nickname initstate act_acttrig act_save act_startdialog act_sendcomm act_ethercomm ${spawning.join(' ')}`,
    msnship: 'nickname label',
    msnsolar: 'nickname label',
    msnloot: 'nickname',
    msnformation: 'nickname label ship',
    msnrandenc: 'nickname label',
    dialog: 'nickname line',
  },
}

/** What can come to pass in a mission. Names are in lower case. */
export interface Story {
  /** The triggers that are active at its start, or that one of those can lead to. */
  reached: ReadonlySet<SectionRecord>
  /** The ships, solars, wings, loot and labels that it defines, and those of them that it can bring into space. */
  defined: ReadonlySet<string>
  spawned: ReadonlySet<string>
  /** What it tries to spawn, and does not define. */
  unknown: readonly string[]
  /** The lines that anyone can say. */
  spoken: ReadonlySet<string>
}

const keysOf = (sections: Iterable<SectionRecord>, key: string, index = 0): string[] =>
  [...sections].flatMap((section) => section.all(key, index).map((token) => token.key))

function byName(sections: readonly SectionRecord[]): (name: string) => SectionRecord[] {
  const all = new Map<string | undefined, SectionRecord[]>()
  for (const section of sections) pushTo(all, section.get('nickname')?.key, section)
  return (name) => all.get(name) ?? []
}

export const storyOf = query((mission: ScannedFile): Story => {
  const triggers = sectionsIn(mission, 'trigger')
  const triggersNamed = byName(triggers)
  const reached = new Set(triggers.filter((each) => each.get('initstate')?.key === 'active'))
  for (const trigger of reached)
    for (const name of [...keysOf([trigger], 'act_acttrig'), ...keysOf([trigger], 'act_save')])
      for (const next of triggersNamed(name)) reached.add(next)

  const things = words('msnship msnsolar msnloot msnformation').flatMap((name) => sectionsIn(mission, name))
  const thingsNamed = byName(things)
  const labelsOf = (some: SectionRecord[]): string[] =>
    keysOf(
      some.filter(({name}) => name !== 'msnloot'),
      'label',
    )
  const asked = spawning.flatMap((key) => keysOf(reached, key))
  const names = [
    ...asked,
    ...keysOf(
      asked.flatMap(thingsNamed).filter(({name}) => name === 'msnformation'),
      'ship',
    ),
  ]
  const ofEncounters = keysOf(sectionsIn(mission, 'msnrandenc'), 'label')
  const dialogs = keysOf(reached, 'act_startdialog').flatMap(byName(sectionsIn(mission, 'dialog')))
  return {
    reached,
    defined: new Set([...keysOf(things, 'nickname'), ...labelsOf(things)]),
    spawned: new Set([...names, ...labelsOf(names.flatMap(thingsNamed)), ...ofEncounters]),
    unknown: asked.filter((name) => thingsNamed(name).length === 0).slice(0, limits.suggestions),
    spoken: new Set([
      ...keysOf(dialogs, 'line', 2),
      ...keysOf(reached, 'act_sendcomm', 2),
      ...keysOf(reached, 'act_ethercomm', 3),
    ]),
  }
})
