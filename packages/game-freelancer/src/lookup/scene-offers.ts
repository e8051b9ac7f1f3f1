import {catalogues, setsOfScenes} from '@modwright/freelancer-model/internal'
import {constants, entityKeys, eventKeys} from '@modwright/plugin-thn/internal'
import type {Loaded} from './loaded.ts'
import {offerValues, offerWords, type Offer} from './offers.ts'

const flags = [constants.entityFlags, constants.soundEntityFlags, constants.attachFlags, constants.soundFlags]
const families: Record<string, object[]> = {
  type: [constants.entity, constants.light],
  light: [constants.light],
  flags,
  up: [constants.axis],
  front: [constants.axis],
  target_type: [constants.target],
  on: [constants.switch],
  fogon: [constants.switch],
  fogmode: [constants.fog],
}

function setsOfTemplate(beside: (key: string) => string | undefined): string[] {
  const [type, category = ''] = [beside('type'), beside('category')?.toLowerCase()]
  if (type === 'SOUND') return ['sound', 'voiceLine']
  if (type === 'PSYS') return ['visEffect', 'effect']
  return Object.hasOwn(catalogues, category) ? [catalogues[category] as string] : setsOfScenes
}

/** The values of a key of an entity or an event. With no key, the keys themselves and the types of events. */
export function offerInScene(
  loaded: Loaded,
  key: string | undefined,
  typed: string,
  beside: (key: string) => string | undefined,
): Offer[] {
  if (key === undefined) {
    const known = entityKeys.get(beside('type') ?? '')
    const tables = known ? [known] : [...entityKeys.values(), ...eventKeys.values()]
    const keys = tables.flatMap((table) => [...table].flatMap(([name, inner]) => [name, ...(inner ?? [])]))
    return [...offerWords(new Set(keys), 'key'), ...offerWords(known ? [] : Object.keys(constants.event))]
  }
  if (key === 'template_name') return offerValues(loaded, {to: 'name', sets: setsOfTemplate(beside)}, typed)
  if (key === 'loadout') return offerValues(loaded, {to: 'name', sets: ['loadout']}, typed)
  if (key === 'category') return offerWords(Object.keys(catalogues))
  return offerWords(Object.hasOwn(families, key) ? (families[key] ?? []).flatMap((family) => Object.keys(family)) : [])
}
