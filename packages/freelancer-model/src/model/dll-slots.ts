import {patchOf, query, type Span, type World} from '@modwright/core/internal'
import type {IniRoot} from '@modwright/plugin-ini'
import {gamePath} from '../engine/game-path.ts'
import {startupFile} from '../schema/roots.ts'
import {dataIn} from './file-data.ts'
import {sectionsIn} from './sections.ts'

/** A place in the list of resource DLLs. Its index times 65536 is the first id of its texts. */
export interface Slot {
  path: string
  /** The line of freelancer.ini that lists it. */
  line?: Span & {text: string}
  /** The build is to list it. */
  isAdded?: boolean
}

export const firstDll = 'EXE/resources.dll'

/** The retail game has resources.dll and six more. */
export const retailSlots = 7

export const unloadedPatches = query((world: World) =>
  [...world.files.values()].filter(({unit, kinds}) => patchOf(unit) && kinds.length === 0),
)

/** Nothing, if there is no readable freelancer.ini to say. */
export const listedSlots = query((world: World): Slot[] | undefined => {
  const startup = world.file(startupFile)
  if (!startup?.unit.source || startup.facts.unreadable) return undefined
  const lines = sectionsIn(startup, 'resources').flatMap((section) => section.all('dll'))
  const slots = dllPaths(lines.map(({text}) => text)).map((path, slot): Slot => ({path, line: lines[slot - 1]}))
  // A `.frc` whose ids are those of the next free slot asks to be listed there.
  const unlisted = unloadedPatches(world).filter(({unit}) => patchOf(unit)?.mod === undefined)
  for (;;) {
    const next = unlisted.find((file) => dataIn(file, 'dll')?.slots[0]?.[0] === slots.length)
    if (!next) return slots
    slots.push({path: next.unit.path, isAdded: true})
  }
})

/** The DLLs by slot, from the names under [Resources]. */
export function dllPaths(listed: string[]): string[] {
  return [firstDll, ...listed.map((name) => gamePath('EXE', name))]
}

/** The same from a freelancer.ini. */
export function dllPathsIn(startup: IniRoot | undefined): string[] {
  const entries =
    startup?.children.filter(({name}) => /^resources$/i.test(name)).flatMap(({children}) => children) ?? []
  return dllPaths(entries.flatMap(({key, values: [name]}) => (/^dll$/i.test(key) && name) || []))
}

/** The name of the mod's own DLL, and of those that its texts spill into. */
export function ownDllName(modName: string, index: number): string {
  return `${modName}${index > 0 ? `-${index + 1}` : ''}.dll`
}
