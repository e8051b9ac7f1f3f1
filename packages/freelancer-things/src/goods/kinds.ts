import type {PluginKey, PluginTagged} from '@modwright/core'
import {amounts, card, common, name, number, word} from '../making/keys.ts'
import type {Amounts, Common, Kind, Lines} from '../making/thing.ts'

export interface Ware extends Common {
  price?: number
  icon?: string
  sold_at?: Amounts
  bought_at?: Amounts
  ammunition?: {name?: PluginTagged; card?: PluginTagged; price?: number}
}

export interface Ship extends Ware {
  fittings?: Lines
  hardpoints?: Lines[string]
  paint?: Lines[string]
}

const price = number('In credits. By default, that of its original.')
const icon = word("A picture for the dealer's list, such as ./icon.png. By default, that of its original.")
const soldAt = amounts('The bases that sell it. A base may have its own price, as in `{Li01_01_Base: 240}`.', 'base')

export const fittings: PluginKey = {
  type: 'lines',
  about:
    'Equipment by hardpoint, or `none`. That under `internal` takes the place of the engine, power plant or scanner.',
  names: 'equipment',
}

export const commodityKind: Kind<Ware> = {
  kind: 'Commodity',
  about: 'Something to trade, with its good, its markets and its chance as loot.',
  keys: {
    ...common('commodity', 'its pod, its icon and its volume'),
    price,
    icon,
    sold_at: soldAt,
    bought_at: amounts('The bases that only buy it, with what they pay.', 'base'),
  },
  required: ['nickname', 'like', 'name'],
  inherits: ['price'],
}

export const equipmentKind: Kind<Ware> = {
  kind: 'Equipment',
  about: 'A gun, a shield or any other equipment, with its shot, its ammunition, its goods and its chance as loot.',
  keys: {
    ...common('piece of equipment', 'its model and all its figures'),
    price,
    icon,
    sold_at: soldAt,
    ammunition: {keys: {name, card, price}, about: 'For what a launcher uses up. It is sold wherever the launcher is.'},
  },
  required: ['nickname', 'like', 'name'],
  inherits: ['price'],
}

export const shipKind: Kind<Ship> = {
  kind: 'Ship',
  about: "A ship for players, with its hull, its package and the dealer's cards of figures.",
  keys: {
    ...common('ship for players', 'its model, its figures and its fittings'),
    price,
    icon,
    fittings,
    hardpoints: {
      type: 'any',
      about:
        "Changes to the hardpoints of its own copy of the model, as in a model's patch. `type` says what a player can mount.",
    },
    paint: {
      type: 'any',
      about: 'Pictures for its own copy of the model, by the name of the texture that each replaces.',
    },
    sold_at: {...soldAt, about: 'The bases that sell it.'},
  },
  required: ['nickname', 'like', 'name'],
  inherits: ['price'],
}
