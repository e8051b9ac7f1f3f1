import type {Snapshot, World} from '@modwright/core/internal'
import {modelOf, placedTexts, Registry} from '@modwright/freelancer-model/internal'
import {remember} from '@modwright/source/internal'

/** A mod that has been checked, or a game by itself. */
export interface Loaded {
  snapshot: Snapshot
  world: World
}

const registries = new WeakMap<Snapshot, Registry>()

/** Over the model that the rules read, so that what an edit has left alone is not read again. */
export function registryFor({snapshot, world}: Loaded): Registry {
  return remember(
    registries,
    snapshot,
    () => new Registry(modelOf(world), placedTexts(snapshot.amendments), {below: () => undefined}),
  )
}
