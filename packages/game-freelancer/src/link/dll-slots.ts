import type {Spot} from '@modwright/core/internal'
import {gamePath} from '../game-path.ts'
import {startupFile} from '../schema/roots.ts'
import type {Model} from './model.ts'

/** A place in the list of resource DLLs. Its index times 65536 is the first id of its texts. */
export interface Slot {
  path: string
  /** The line of freelancer.ini that lists it. */
  line?: Spot & {text: string}
}

export const firstDll = 'EXE/resources.dll'

/** The retail game has resources.dll and six more. */
export const retailSlots = 7

/** Nothing, if there is no readable freelancer.ini to say. */
export function listedSlots(model: Model): Slot[] | undefined {
  const startup = model.world.file(startupFile)
  if (!startup?.unit.source || startup.facts.unreadable) return undefined
  const lines = model.sectionsIn(startup, 'resources').flatMap((section) => section.all('dll'))
  return [{path: firstDll}, ...lines.map((line) => ({path: gamePath('EXE', line.text), line}))]
}

/** The name of the mod's own DLL, and of those that its texts spill into. */
export function ownDllName(modName: string, index: number): string {
  return `${modName}${index > 0 ? `-${index + 1}` : ''}.dll`
}
