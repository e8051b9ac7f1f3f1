import {once, placeAt, sourceOf, type Diagnostic, type Place} from '@modwright/source/internal'
import type {Node, Point} from 'unist'
import type {VFileMessage} from 'vfile-message'

/** A tree as a plugin may leave it. */
export type Loose = Node & {place?: Place; children?: Loose[]}

/** Gives each node that a plugin made a place: its own position, or else that of the nearest node above it that is the mod's. */
export function adopt(node: Loose, source: number, fallback: Place): void {
  const start = node.place === undefined ? node.position?.start : undefined
  node.place ??= start ? placeAt(start.line, start.column ?? 1, source) : fallback
  for (const child of node.children ?? []) adopt(child, source, sourceOf(node.place) >= source ? node.place : fallback)
}

/** The nodes of one tree come from several files, which a unist position cannot tell. This finds the place of a message. */
export function placerFor(tree: Loose, source: number): (message: VFileMessage) => Place {
  const places = once(() => {
    const byPoint = new Map<Point | undefined, Place | undefined>()
    const visit = (node: Loose): void => {
      if (node.position) byPoint.set(node.position.start, node.place)
      node.children?.forEach(visit)
    }
    visit(tree)
    return byPoint
  })
  return ({ancestors, place, line = 0, column = 0}) =>
    (ancestors?.at(-1) as Loose | undefined)?.place ||
    places().get(place && 'start' in place ? place.start : place) ||
    placeAt(line, column, source)
}

/** After `file.fail` the tree is half made, so nothing may excuse that message. */
export function diagnosticFrom(message: VFileMessage, place: Place, hasFailed: boolean): Diagnostic {
  return {
    rule: hasFailed ? 'invalid-source' : (message.ruleId ?? 'plugin'),
    place,
    text: message.reason,
    fix: message.note,
    severity: message.fatal ? 'error' : message.fatal === false ? 'warning' : 'note',
  }
}
