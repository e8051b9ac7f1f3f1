import {once} from '@modwright/source/internal'
import {constantNames} from '../constants.ts'
import {entityKeys, eventKeys} from '../keys.ts'

const globals = ['duration', 'entities', 'events']

/** The words that the engine knows have the same ids in every tape. Its constants come first, from 1. */
export const knownWords = once(() => {
  const keys = [...entityKeys.values(), ...eventKeys.values()].flatMap((known) =>
    [...known].flatMap(([key, inner = []]) => [key, ...inner]),
  )
  const list = [...new Set(['', ...constantNames, ...globals, ...keys])]
  return {list, ids: new Map(list.map((word, id) => [word, id] as const).slice(1))}
})
