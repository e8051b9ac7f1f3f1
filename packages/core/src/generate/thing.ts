import {truthOf, type Place, type Written, type WrittenScalar} from '@modwright/source/internal'
import type {PluginKeyType, PluginPlace, PluginTagged, PluginThing} from '../game/generator.ts'
import type {Spot} from '../game/layer.ts'
import {spotIn, type Declaration} from './declarations.ts'

export class Tagged implements PluginTagged {
  readonly tag: string | undefined
  readonly text: string

  constructor(readonly written: WrittenScalar) {
    this.tag = written.tag
    this.text = written.text
  }

  toString(): string {
    return this.text
  }
}

export class DeclaredPlace implements PluginPlace {
  readonly place: Place

  constructor(readonly spot: Spot) {
    this.place = spot.place
  }
}

function valueOf(written: Written, type: PluginKeyType): unknown {
  if (Array.isArray(written)) return written.map((item) => valueOf(item, type))
  if (typeof written === 'string')
    return type.startsWith('number') ? Number(written) : type === 'flag' ? truthOf(written) : written
  return 'pairs' in written
    ? Object.fromEntries(written.pairs.map(([key, value]) => [key, valueOf(value, type)]))
    : new Tagged(written)
}

/** A declaration as a generator gets it. Each gets its own, which it may change. */
export function thingOf(declaration: Declaration, kind: string): PluginThing {
  const {values, place} = declaration
  return {
    kind,
    values: Object.fromEntries(values.map(([key, type, value]) => [key, valueOf(value, type)])),
    at: (key) => new DeclaredPlace(spotIn(declaration, values.find(([each]) => each === key)?.[3] ?? place)),
  }
}
