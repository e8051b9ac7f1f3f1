import type {Change, Entity, Kind} from '@modwright/game-freelancer/atlas'
/** Enough of an entity to name it and lead to it. */
export interface Link {
  kind: Kind
  nickname: string
  name?: string | undefined
  change?: Change | undefined
}

export function linkTo({kind, nickname, name}: Entity): Link {
  return {kind, nickname, name}
}

/** A link that also says what the mod does to its entity, which takes a look at the base. */
export function markedLinkTo(entity: Entity): Link {
  return {...linkTo(entity), change: entity.change}
}
