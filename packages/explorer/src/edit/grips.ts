import {Fault} from '@modwright/core'
import type {SpaceObject, System, Zone} from '@modwright/game-freelancer/atlas'
import {quote, valueOf} from '@modwright/source/internal'
import type {Site} from '../site.ts'
import {declarationOf, declaredSetting, itemsOf, pointOf, positionSetting, type Declaration} from './declared.ts'
import type {Aspect, Setting} from './numbers.ts'
import type {Sources} from './sources.ts'
import {isTyped, patchSetting, typedSetting} from './written.ts'

/** Something on a map that can be moved, and perhaps turned or resized. */
export interface Grip {
  /** As in `object Li01_01`. */
  id: string
  title: string
  values: Partial<Record<Aspect, number[]>>
  /** A point of a patrol shows when one of the patrol's zones is chosen. */
  showsWith?: string[]
  /** Throws a `Fault` that says why it cannot be changed from here. */
  setting(aspect: Aspect): Setting
}

const wordOf = {pos: 'position', rotate: 'rotation', size: 'size'}

function gripOf(entity: System | SpaceObject | Zone, values: Grip['values'], sources: Sources): Grip {
  function setting(aspect: Aspect): Setting {
    const [shown = [], what] = [values[aspect], `The ${wordOf[aspect]} of ${quote(entity.nickname)}`]
    // A patch lies above a declaration.
    const declaration = isTyped(entity, aspect) ? undefined : declarationOf(entity, sources)
    if (declaration) return declaredSetting(declaration, entity, aspect, shown, what)
    return typedSetting(entity, aspect, shown, what, sources) ?? patchSetting(entity, aspect, sources)
  }
  return {id: `${entity.kind} ${entity.nickname}`, title: entity.name ?? entity.nickname, values, setting}
}

/** What a function gives, or the `Fault` that it throws. */
export function orFault<Value>(make: () => Value): Value | Fault {
  try {
    return make()
  } catch (error) {
    if (error instanceof Fault) return error
    throw error
  }
}

function pointsOfPatrols(system: System, sources: Sources): Grip[] {
  const patrols = new Map<string, {declaration: Declaration; showsWith: string[]}>()
  for (const zone of system.zones) {
    const declaration = orFault(() => declarationOf(zone, sources))
    if (declaration instanceof Fault || declaration?.kind !== 'Patrol') continue
    const {showsWith = []} = patrols.get(declaration.label) ?? {}
    patrols.set(declaration.label, {declaration, showsWith: [...showsWith, zone.nickname]})
  }
  return [...patrols].flatMap(([label, {declaration, showsWith}]) =>
    itemsOf(valueOf(declaration.maps[0], 'points')).flatMap((node, index): Grip | [] => {
      const [pos, title] = [orFault(() => pointOf(node, system)), `Point ${index + 1} of ${label}`]
      if (pos instanceof Fault || !pos.every(Number.isFinite)) return []
      const setting = (): Setting => positionSetting(declaration, node, pos, system, title)
      return {id: `point ${label} ${index + 1}`, title, values: {pos}, showsWith, setting}
    }),
  )
}

/** Those of a system's map or, with no system, of the sector's. */
export function gripsOf(site: Site, nickname: string, sources: Sources): Grip[] {
  if (nickname === '') return site.atlas.systems.map((each) => gripOf(each, {pos: each.pos ?? [0, 0]}, sources))
  const system = site.entity({kind: 'system', nickname}) as System
  return [
    ...system.objects.map((each) => gripOf(each, {pos: each.pos, rotate: each.rotate}, sources)),
    ...system.zones.map((each) =>
      gripOf(each, {pos: each.pos, ...(each.shape !== 'sphere' && {rotate: each.rotate}), size: each.size}, sources),
    ),
    ...pointsOfPatrols(system, sources),
  ]
}
