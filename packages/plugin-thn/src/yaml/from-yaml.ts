import {
  complainTo,
  isBlank,
  nearest,
  parseYaml,
  shape,
  type Complain,
  type YamlMap,
  type YamlNode,
} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {constantOf} from '../constants.ts'
import {field, items, keyed, make, type ThnRoot, type ThnValue} from '../tree.ts'
import {newEntity, readEntities} from './read-entities.ts'
import {readEvent, type SceneContext} from './read-event.ts'
import {eventReadings, readValue} from './read-value.ts'

function firstOfType(entities: readonly ThnValue[], type: string): ThnValue | undefined {
  return entities.find((entity) => constantOf(field(entity, 'type'), 'entity') === type)
}

/** Every scene needs a SCENE, and a camera needs a MONITOR to show on. */
function shortEntities(node: YamlMap, complain: Complain): ThnValue {
  const entities = readEntities(node, complain)
  const supply = (type: string): void => {
    let name = type.toLowerCase()
    while (node.pairs.some(({key}) => key.text.toLowerCase() === name)) name += '_'
    if (!firstOfType(entities, type)) entities.unshift(newEntity(name, type, node.place))
  }
  if (firstOfType(entities, 'CAMERA')) supply('MONITOR')
  supply('SCENE')
  return make.table(entities, node.place)
}

function readEvents(node: YamlNode, scene: SceneContext, complain: Complain): ThnValue {
  if (isBlank(node)) return make.table([], node.place)
  if (node.kind !== 'list') return readValue(node, 'plain', complain)
  const events = node.items.flatMap((event) => {
    if (event.kind === 'map' && event.tag !== 'table') return readEvent(event, scene, complain)
    if (event.kind !== 'list') return readValue(event, 'plain', complain)
    return make.table(
      event.items.map((part, index) => readValue(part, eventReadings[index] ?? 'plain', complain)),
      event.place,
    )
  })
  return make.table(events, node.place)
}

export function fromYaml(file: VFile): ThnRoot {
  const complain = complainTo(file, 'invalid-source')
  const document = parseYaml(file)
  const pairs = (document && shape.pairs(document, complain)) ?? []
  const root: ThnRoot = {type: 'root', children: []}
  const events = pairs.findIndex(({key}) => key.text === 'events')
  for (const {key, value} of pairs.filter((_, index) => index !== events)) {
    const isShort = key.text === 'entities' && value.kind === 'map' && value.tag !== 'table'
    root.children.push(keyed(key.text, isShort ? shortEntities(value, complain) : readValue(value, 'plain', complain)))
  }
  // Events are read last, because they take their defaults from the rest.
  const duration = field(root, 'duration')
  const monitor = field(firstOfType(items(field(root, 'entities')), 'MONITOR'), 'entity_name')
  const scene = {
    duration: duration?.type === 'number' ? duration.value : undefined,
    monitor: monitor?.type === 'string' ? monitor.value : undefined,
  }
  const written = pairs[events]?.value
  if (written) root.children.splice(events, 0, keyed('events', readEvents(written, scene, complain)))
  else if (
    pairs.some(({key, value}) => key.text === 'entities' && value.kind === 'map' && value.tag !== 'table') &&
    // An empty list would hide that they are there under a misspelt name.
    nearest(
      'events',
      pairs.map(({key}) => key.text),
    ).length === 0
  ) {
    root.children.push(keyed('events', make.table([], document?.place ?? 0)))
  }
  return root
}
