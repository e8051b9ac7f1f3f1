import {query, type ScannedFile} from '@modwright/core/internal'
import type {Model} from './model.ts'
import type {SectionRecord, Token} from './record.ts'
import {sectionsIn} from './sections.ts'

export const roomReads = {
  universe: {base: 'nickname system file'},
  base: {baseinfo: 'start_room', room: 'nickname file'},
  room: {hotspot: 'name behavior room_switch'},
}

export interface Room {
  name: Token
  file: ScannedFile
  hotspots: readonly SectionRecord[]
}

/** The rooms in a base's file. Nothing, if one of them cannot be read. */
export const roomsIn = query((model: Model, layout: ScannedFile): Room[] | undefined => {
  const rooms = sectionsIn(layout, 'room').map((room) => {
    const [name, file] = [room.get('nickname'), model.fileAt(room.get('file'))]
    return name && file?.unit.source && !file.facts.unreadable
      ? {name, file, hotspots: sectionsIn(file, 'hotspot')}
      : undefined
  })
  return rooms.length > 0 && rooms.every((room) => room !== undefined) ? rooms : undefined
})

export function roomsOf(model: Model, base: {key: string} | undefined): Room[] | undefined {
  const layout = model.fileAt(model.find('universe', 'base', base)?.get('file'))
  return layout && roomsIn(model, layout)
}

/** The `behavior` of the hotspot that opens each dealer's list, the role of the fixture, and what is sold. */
export const dealers = [
  {behavior: 'startdealer', role: 'trader', category: 'commodity', name: 'commodity trader'},
  {behavior: 'startequipdealer', role: 'equipment', category: 'equipment', name: 'equipment dealer'},
  {behavior: 'startshipdealer', role: 'shipdealer', category: 'ship', name: 'ship dealer'},
]

export const hasHotspot = (rooms: Room[] | undefined, behavior: string): boolean =>
  !!rooms?.some(({hotspots}) => hotspots.some((hotspot) => hotspot.get('behavior')?.key === behavior))
