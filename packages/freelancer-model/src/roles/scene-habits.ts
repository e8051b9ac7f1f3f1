import type {Row} from '@modwright/plugin-thn/internal'
import type {Scene} from '../model/scene.ts'
import type {Habits} from './habit.ts'
import {habits} from './habits.ts'

/** The group of properties that holds the numbers of each type of entity. An event that changes them has the same. */
const sceneGroups: Record<string, string> = {
  CAMERA: 'cameraprops',
  LIGHT: 'lightprops',
  SOUND: 'audioprops',
  PSYS: 'psysprops',
  START_CAMERA_PROP_ANIM: 'cameraprops',
  START_LIGHT_PROP_ANIM: 'lightprops',
  START_AUDIO_PROP_ANIM: 'audioprops',
  START_PSYS_PROP_ANIM: 'psysprops',
}

/** Calls back with each number in those groups, and with the length of each event. `id` is its key in the table of habits. */
export function eachSceneNumber(
  {tape, entities, events}: Scene,
  visit: (id: string, key: string, row: Row) => void,
): void {
  function visitGroup(table: Row, type: string | undefined): void {
    const group = type === undefined ? undefined : sceneGroups[type]
    for (let row = group ? tape.first(tape.field(table, group)) : 0; row !== 0; row = tape.nexts[row] as Row)
      if (tape.isNumber(row)) visit(group as string, tape.keyOf(row) ?? '', row)
  }
  entities.forEach(({row, type}) => visitGroup(row, type))
  events.forEach(({properties, type}) => {
    visitGroup(properties, type)
    const duration = tape.field(properties, 'duration')
    if (tape.isNumber(duration)) visit('event', 'duration', duration)
  })
}

export const sceneHabits = (id: string): Habits | undefined => habits[id]
