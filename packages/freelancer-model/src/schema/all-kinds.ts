import type {KindSpec} from './keys.ts'
import * as archetypes from './kinds/archetypes.ts'
import * as audio from './kinds/audio.ts'
import * as bases from './kinds/bases.ts'
import * as characters from './kinds/characters.ts'
import * as effects from './kinds/effects.ts'
import * as equipment from './kinds/equipment.ts'
import * as fields from './kinds/fields.ts'
import * as fuses from './kinds/fuses.ts'
import * as userInterface from './kinds/interface.ts'
import * as pilots from './kinds/pilots.ts'
import * as population from './kinds/population.ts'
import * as randomMissions from './kinds/random-missions.ts'
import * as stars from './kinds/stars.ts'
import * as startup from './kinds/startup.ts'
import * as story from './kinds/story.ts'
import * as system from './kinds/system.ts'
import * as trade from './kinds/trade.ts'
import * as universe from './kinds/universe.ts'

/** Every kind of INI file. Where `[Data]` in freelancer.ini has a key for a kind, that key is its name. */
export const allKinds: Record<string, KindSpec> = {
  ...startup,
  ...universe,
  ...system,
  ...fields,
  ...bases,
  ...archetypes,
  ...stars,
  ...equipment,
  ...trade,
  ...effects,
  ...fuses,
  ...audio,
  ...characters,
  ...population,
  ...pilots,
  ...randomMissions,
  ...story,
  ...userInterface,
}
