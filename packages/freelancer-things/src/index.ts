import {makeVoice, voiceKind} from './voice.ts'
import type {PluginParts} from '@modwright/core'
import type {World} from '@modwright/freelancer-model'
import {nameBases} from './base-names.ts'
import {makeBase} from './bases/base.ts'
import {offersOfWare, stockMarkets} from './bases/markets.ts'
import {makeFaction} from './factions/faction.ts'
import {factionKind, npcShipKind} from './factions/kinds.ts'
import {makeNpcShip} from './factions/npc-ship.ts'
import {makeItem} from './goods/equipment.ts'
import {commodityKind, equipmentKind, shipKind, type Ware} from './goods/kinds.ts'
import {makeShip} from './goods/ship.ts'
import {expander, type Thing} from './making/thing.ts'
import {makeField} from './space/field.ts'
import {makeJump} from './space/jump.ts'
import {
  baseKind,
  fieldKind,
  jumpKind,
  laneKind,
  nebulaKind,
  patrolKind,
  systemKind,
  trafficKind,
  wreckKind,
} from './space/kinds.ts'
import {makeLane} from './space/lane.ts'
import {makeSystem} from './space/system.ts'
import {makePatrol, makeTraffic} from './space/traffic.ts'
import {makeWreck} from './space/wreck.ts'
import {furnishSystems} from './surroundings/furnish.ts'
import {workOutCrcs} from './effect-crcs.ts'
import {copyFactions, completeFactions} from './like/sections.ts'
import {listFactions} from './like/lists.ts'
import {relateFactions} from './like/relations.ts'
import {mapKnowledge, pairInfocards} from './map-tables.ts'
import {updateRoutes} from './routes.ts'

/** The markets are written together, but each thing says what is wrong with its own. */
const onSale =
  (make: (thing: Thing<Ware>) => void) =>
  (thing: Thing<Ware>): void => {
    make(thing)
    offersOfWare(thing)
  }

/** The generators that every mod of Freelancer has. */
export const generators: Pick<PluginParts<World>, 'expand' | 'derive'> = {
  expand: [
    expander(factionKind, makeFaction),
    {run: copyFactions},
    expander(npcShipKind, makeNpcShip),
    expander(commodityKind, onSale(makeItem)),
    expander(equipmentKind, onSale(makeItem)),
    expander(shipKind, onSale(makeShip)),
    expander(voiceKind, makeVoice),
    expander(systemKind, makeSystem),
    expander(baseKind, makeBase),
    expander(jumpKind, makeJump),
    expander(laneKind, makeLane),
    expander(fieldKind, makeField),
    expander(nebulaKind, makeField),
    expander(wreckKind, makeWreck),
    expander(trafficKind, makeTraffic),
    expander(patrolKind, makePatrol),
    {run: furnishSystems},
    {run: stockMarkets},
  ],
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
