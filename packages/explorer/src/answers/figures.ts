import type {Entity, Equipment, Good, Ship} from '@modwright/game-freelancer/atlas'
import type {Registry} from '@modwright/game-freelancer/atlas/internal'
import {Site, type Asked} from '../site.ts'
import {markedLinkTo, type Link} from './link.ts'

export type Figures = Record<string, number | undefined>

const numberIn = (entity: Entity | undefined, key: string): number | undefined => {
  const value = entity?.field(key)
  return typeof value === 'number' ? value : undefined
}

const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined)

/** A missile does its damage through its explosion, and its motor adds to its speed. */
export function figuresOfGun(gun: Equipment, {equipment}: Registry): Figures {
  const named = (entity: Entity | undefined, key: string): Equipment | undefined =>
    equipment().get(String(entity?.field(key)))
  const shot = named(gun, 'projectile_archetype')
  const [blast, motor] = [named(shot, 'explosion_arch'), named(shot, 'motor')]
  const damage = numberIn(shot, 'hull_damage') ?? numberIn(blast, 'hull_damage')
  const [lifetime = NaN, delay = NaN, speed = NaN] = [
    numberIn(shot, 'lifetime'),
    numberIn(gun, 'refire_delay'),
    numberIn(gun, 'muzzle_velocity'),
  ]
  const powered = Math.max(0, lifetime - (numberIn(motor, 'delay') ?? 0))
  const burn = Math.min(powered, numberIn(motor, 'lifetime') ?? 0)
  return {
    Damage: damage,
    'Damage a second': finite(Number(damage) / delay),
    'Energy damage': numberIn(shot, 'energy_damage') ?? numberIn(blast, 'energy_damage'),
    Range: finite(speed * lifetime + (numberIn(motor, 'accel') ?? 0) * burn * (powered - burn / 2)),
    'Shots a second': finite(1 / delay),
    'Power a second': finite(Number(numberIn(gun, 'power_usage')) / delay),
    Price: gun.price,
  }
}

export function figuresOfShield(shield: Equipment): Figures {
  return {
    Capacity: numberIn(shield, 'max_capacity'),
    'Regains a second': numberIn(shield, 'regeneration_rate'),
    'Seconds offline': numberIn(shield, 'offline_rebuild_time'),
    Price: shield.price,
  }
}

function figuresOfShip({hitPoints, hold, speed, turnRate, price}: Ship): Figures {
  return {Hull: hitPoints, Hold: hold, Speed: speed, 'Turns, °/s': turnRate, Price: price}
}

/** The cheapest base that sells it, and the one that pays most. */
export function bestOffers({
  soldAt,
  boughtAt,
}: Pick<Good, 'soldAt' | 'boughtAt'>): [
  buy: Good['soldAt'][number] | undefined,
  sell: Good['soldAt'][number] | undefined,
] {
  return [
    soldAt.sort((left, right) => left.price - right.price)[0],
    boughtAt.sort((left, right) => right.price - left.price)[0],
  ]
}

function figuresOfGood(good: Good): Figures {
  const [buy, sell] = bestOffers(good)
  return {
    Price: good.price,
    Cheapest: buy?.price,
    'Best paid': sell?.price,
    Profit: buy && sell && sell.price - buy.price,
    'Sold at': good.soldAt.length,
  }
}

export interface FigureTable {
  columns: string[]
  rows: (Link & {detail: string; figures: (number | undefined)[]})[]
}

/** The lists whose figures stand side by side. */
export function figures({registry}: Site, {kind}: Asked): FigureTable {
  const tables: Record<string, () => [Entity, Figures][]> = {
    gun: () =>
      registry
        .equipment()
        .ofType('gun')
        .map((gun) => [gun, figuresOfGun(gun, registry)]),
    shield: () =>
      registry
        .equipment()
        .ofType('shieldgenerator')
        .map((shield) => [shield, figuresOfShield(shield)]),
    ship: () => registry.ships().map((ship) => [ship, figuresOfShip(ship)]),
    good: () => registry.goods().map((good) => [good, figuresOfGood(good)]),
  }
  const rows = Object.hasOwn(tables, kind ?? '') ? (tables[kind ?? '']?.() ?? []) : []
  return {
    columns: Object.keys(rows[0]?.[1] ?? {}),
    rows: rows.map(([entity, each]) => ({
      ...markedLinkTo(entity),
      detail: String(entity.field('type') ?? ''),
      figures: Object.values(each),
    })),
  }
}
