import {lineStart, type Word} from './block.ts'
import {itemsOf, pairsOf, readYaml, valueAt, wordOfYaml} from './yaml.ts'

export function entitiesIn(text: string, isYaml: boolean): Word[] {
  if (!isYaml)
    return [...text.matchAll(/(entity_name\s*=\s*["'])([^"'\r\n]*)/g)].map(({index, 1: before = '', 2: name = ''}) => ({
      text: name,
      start: index + before.length,
      end: index + before.length + name.length,
    }))
  const entities = valueAt(pairsOf(readYaml(text)), 'entities')
  if (entities && 'pairs' in entities) return entities.pairs.map(({key}) => key)
  return itemsOf(entities).flatMap((entity) => wordOfYaml(valueAt(pairsOf(entity), 'entity_name')) ?? [])
}

export interface SceneCursor {
  word: Word
  /** The key whose value the word is. */
  key: string | undefined
  isInEvents: boolean
  /** The value of another key of the entity that it stands in. */
  beside(key: string): string | undefined
}

/** Lua and YAML differ only in a sign here: `type = LIGHT`, `type: LIGHT`. */
export function cursorInScene(text: string, offset: number, entities: Word[]): SceneCursor {
  const before = text.slice(lineStart(text, offset), offset)
  const start = offset - (/[\w/$]*$/.exec(before.slice(-200))?.[0].length ?? 0)
  const end = offset + (/^[\w/$]*/.exec(text.slice(offset, offset + 200))?.[0].length ?? 0)
  const key = /(\w+)\s*[=:]\s*(?:\w+\s*\+\s*)*["']?$/.exec(
    before.slice(0, before.length - offset + start).slice(-200),
  )?.[1]
  const events = text.search(/^\s*events\s*[=:]/m)
  const isInEvents =
    events >= 0 && events < offset && !entities.some((each) => each.start > events && each.start < offset)
  const from = isInEvents ? offset : (entities.findLast((each) => each.start <= offset)?.start ?? offset)
  const body = text.slice(from, isInEvents ? offset : entities.find((each) => each.start > offset)?.start)
  return {
    word: {text: text.slice(start, end), start, end},
    key,
    isInEvents,
    beside: (other) => new RegExp(`\\b${other}\\s*[=:]\\s*["']?([\\w ]*\\w)`, 'i').exec(body)?.[1],
  }
}
