import {codeFrames, type CodeFrame, type Message} from '@modwright/core'
import type {SourceLine} from '@modwright/game-freelancer/atlas'
import {recordOf, type Entity, type Registry} from '@modwright/game-freelancer/atlas/internal'
import {lineReader, locationOf, sameName, type Severity} from '@modwright/source/internal'
import type {Asked, Site} from '../site.ts'
import {placeOf, type EntityPage} from './entity-page.ts'
import {linkTo, type Link} from './link.ts'

export interface ShownMessage {
  severity: Severity
  rule: string
  source: SourceLine
  text: string
  fix: string | undefined
  frame: CodeFrame | undefined
  related: {source: SourceLine; text: string}[]
  entity: Link | undefined
  place: EntityPage['place']
  scene: string | undefined
}

const entitiesNamed = (name: string | undefined, {byKind}: Registry): Entity[] =>
  Object.values(byKind).flatMap((entities) => entities().get(name) ?? [])

/** A selector that finds nothing stands in no section. It is about the nickname that it has, or is taken to mean. */
function entitySelected({reason, note = ''}: Message, registry: Registry): Entity | undefined {
  const heading = /\[(\w+)\]/.exec(reason)?.[1] ?? ''
  const names = [/`nickname = ([^`]+)`/i.exec(reason)?.[1], /^Did you mean `([^`]+)`/.exec(note)?.[1]]
  const named = names.flatMap((name) => entitiesNamed(name, registry))
  return named.find((entity) => sameName(entity[recordOf]().name, heading))
}

/** A row whose cells all go into expressions has no line in any section. */
function entityNamedIn(row: string | undefined, registry: Registry): Entity | undefined {
  const cells = row?.match(/[^\s",;]+/g) ?? []
  return cells.flatMap((cell) => entitiesNamed(cell, registry))[0]
}

function entityOf(message: Message, registry: Registry, lineOf: ReturnType<typeof lineReader>): Entity | undefined {
  if (message.ruleId === 'patch-mismatch') return entitySelected(message, registry)
  const row = message.related.find(({file}) => /\.(csv|tsv|xlsx|ods)\b/i.test(file))
  return (
    registry.owners().at(row ?? locationOf(message)) ??
    (row && entityNamedIn(lineOf(row.absolutePath, row.line ?? 0), registry))
  )
}

/** All of them, or those about one entity, or those that the map of one system shows. */
export function messages(site: Site, asked: Asked): ShownMessage[] {
  const frameOf = codeFrames()
  const lineOf = lineReader()
  const about = asked.kind === undefined ? undefined : site.entity(asked)
  const sceneOf = new Map(site.scenes().map(({source, path}) => [source?.name, path]))
  return site.snapshot.messages.flatMap((message) => {
    const {severity, ruleId: rule, file, reason: text, note: fix} = message
    const entity = entityOf(message, site.registry, lineOf)
    const place = entity && placeOf(entity)
    if (about && entity !== about) return []
    // An error that belongs to nothing may be why something is missing from the map.
    const isOnMap = place ? sameName(place.system, asked.system ?? '') : !entity && severity === 'error'
    if (asked.system !== undefined && !isOnMap) return []
    return {
      severity,
      rule,
      source: {...locationOf(message), column: undefined},
      text,
      fix,
      frame: frameOf(message),
      related: message.related.map((each) => ({
        source: {...each, column: undefined, absolutePath: undefined},
        text: each.text,
      })),
      entity: entity && linkTo(entity),
      place,
      scene: sceneOf.get(file),
    }
  })
}
