import {hashOf} from '@modwright/core/internal'
import {changesOf, show} from '@modwright/game-freelancer/atlas/internal'
import {entityPage, referrers} from './answers/entity-page.ts'
import {figures} from './answers/figures.ts'
import {list, overview, scene, scenes} from './answers/lists.ts'
import {messages} from './answers/messages.ts'
import {routeOnMap, systemMap, universeMap} from './answers/maps.ts'
import {choices} from './edit/declare.ts'
import {grips} from './edit/editor.ts'
import type {Asked, Site} from './site.ts'

/** What the page can ask, each at `/api/` and its name. None of it is public. */
export const questions = {
  overview,
  universe: universeMap,
  system: systemMap,
  route: routeOnMap,
  entity: entityPage,
  referrers,
  async model(site: Site, asked: Asked) {
    const {bytes, ...facts} = await site.preview(asked)
    return {...facts, hash: hashOf(bytes)}
  },
  list,
  figures,
  changes: ({registry}: Site) => changesOf(registry),
  show: ({registry}: Site, {word = ''}: Asked) => show(registry, word),
  grips,
  choices,
  messages,
  scenes,
  scene,
  search: async (site: Site, {words = ''}: Asked) => (await site.searchIndex()).search(words),
} satisfies Record<string, (site: Site, asked: Asked) => unknown>

export type Question = keyof typeof questions
export type Answer<Name extends Question> = Awaited<ReturnType<(typeof questions)[Name]>>
