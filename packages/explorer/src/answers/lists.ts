import {Fault} from '@modwright/core'
import type {Unit} from '@modwright/core/internal'
import type {Change} from '@modwright/game-freelancer/atlas'
import {stagingOf, type Entity, type Staging} from '@modwright/game-freelancer/atlas/internal'
import {locationOf, locationText, quote} from '@modwright/source/internal'
import type {Asked, Site} from '../site.ts'
import {markedLinkTo, type Link} from './link.ts'

export interface Overview {
  name: string
  hasBase: boolean
  canEdit: boolean
  errors: number
  messages: number
  fault: string | undefined
}

export function overview({snapshot: {settings, base, messages}, fault, editor}: Site): Overview {
  const errors = messages.filter(({fatal}) => fatal).length
  // A source that cannot be read is left out whole, so any page may lack something.
  const broken = messages.find(({ruleId, fatal}) => fatal && ruleId === 'yaml-syntax')
  const unread = broken && `${locationText(locationOf(broken))}: ${broken.reason} The pages are without that file.`
  return {
    name: settings.name,
    hasBase: base !== undefined,
    canEdit: !!editor,
    errors,
    messages: messages.length,
    fault: fault ?? unread,
  }
}

/** The entities of a kind or, for `changes`, all that the mod adds or changes. */
export function list(site: Site, {kind}: Asked): (Link & {detail: string})[] {
  const changed = (): Entity[] =>
    Object.values(site.registry.byKind).flatMap((set) => [...set().where(({change}) => change)])
  const detailOf = (entity: Entity): unknown =>
    kind === 'changes'
      ? entity.kind
      : (entity.field('type') ?? entity.field('system.name') ?? entity.field('base.name'))
  const entities = kind === 'changes' ? changed() : [...site.entities(kind)]
  return entities.map((entity) => ({...markedLinkTo(entity), detail: String(detailOf(entity) ?? '')}))
}

export function scenes(site: Site): {path: string; change: Change | undefined}[] {
  const baseView = site.snapshot.base?.view
  const changeOf = ({own, path}: Unit): Change | undefined =>
    own && baseView ? (baseView.get(path) ? 'changed' : 'added') : undefined
  return site.scenes().map((unit) => ({path: unit.path, change: changeOf(unit)}))
}

export function scene(site: Site, {path = ''}: Asked): Promise<Staging> {
  const unit = site.scenes().find(({key}) => key === path.toLowerCase())
  if (!unit) throw new Fault(`There is no scene ${quote(path)}.`)
  return stagingOf(site.snapshot, unit)
}
