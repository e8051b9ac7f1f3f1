import type {Position} from 'unist'
import {pointOf, type Place} from '../text/place.ts'

/** A unist node that works out its `position` on demand, which spares three objects a node. */
export abstract class PlacedNode {
  /** Each class sets it: one constructor for all would be slow for each of a million nodes. */
  abstract place: Place

  protected abstract endPlace(): Place

  get position(): Position | undefined {
    return this.place === 0 ? undefined : {start: pointOf(this.place), end: pointOf(this.endPlace())}
  }

  set position(value: Position | undefined) {
    Object.defineProperty(this, 'position', {value, writable: true, enumerable: true, configurable: true})
  }

  toJSON(): object {
    return {...this, position: this.position}
  }
}
