import type {PluginParts} from '@modwright/core'
import type {World} from '@modwright/freelancer-model'
import {nameBases} from './base-names.ts'
import {workOutCrcs} from './effect-crcs.ts'
import {copyFactions, completeFactions} from './like/sections.ts'
import {listFactions} from './like/lists.ts'
import {relateFactions} from './like/relations.ts'
import {mapKnowledge, pairInfocards} from './map-tables.ts'
import {updateRoutes} from './routes.ts'

/** The generators that every mod of Freelancer has. */
export const generators: Pick<PluginParts<World>, 'expand' | 'derive'> = {
  expand: [{run: copyFactions}],
  derive: [
    pairInfocards,
    mapKnowledge,
    nameBases,
    workOutCrcs,
    completeFactions,
    relateFactions,
    listFactions,
    updateRoutes,
  ].map((run) => ({run})),
}
