import {expect, test} from 'vitest'
import {stagingOf} from '../../packages/game-freelancer/dist/atlas/internal.js'
import {snapshotOfInstall} from '../../packages/core/dist/internal.js'
import {Playback} from '../../packages/explorer/dist/scene/playback.js'
import {openAtlas} from '../../packages/game-freelancer/dist/atlas/index.js'
import {freelancer} from '../../packages/game-freelancer/dist/index.js'
import {filesIn} from '../folders.js'
import {bmod, corpus} from './corpus.js'

test.skipIf(!corpus)('the install has its systems, bases and icons', async () => {
  const atlas = await openAtlas(bmod)
  const [manhattan] = atlas.bases.where({name: 'Planet Manhattan'})
  expect([atlas.systems.size, atlas.bases.size, atlas.systems.get('li01').name, manhattan.sector]).toEqual([
    54,
    199,
    'New York',
    'D/C-4/3',
  ])
  const icons = filesIn(bmod)
    .filter((name) => /nn_icons/i.test(name))
    .flatMap((name) => atlas.pictures(name))
  expect(icons).toHaveLength(251)
})

test.skipIf(!corpus)('the way from Manhattan to New Berlin is made of real jumps and lanes', async () => {
  const {legs} = (await openAtlas(bmod)).route('Manhattan', 'Planet New Berlin')
  expect([legs[0].from.name, legs.at(-1).to.name]).toEqual(['Planet Manhattan', 'Planet New Berlin'])
  expect(new Set(legs.map(({by}) => by))).toEqual(new Set(['cruise', 'lane', 'gate', 'hole']))
  for (const {by, from, to} of legs) {
    if (by === 'cruise') expect(to.system).toBe(from.system)
    else if (by === 'lane')
      expect(from.system.lanes.some((lane) => lane.includes(from) && lane.includes(to))).toBe(true)
    else expect(from.field('goto')[1].toLowerCase()).toBe(to.nickname.toLowerCase())
  }
})

test.skipIf(!corpus)('every scene can be played', async () => {
  const snapshot = await snapshotOfInstall([bmod], {freelancer})
  const units = [...snapshot.files.view.units.values()].filter(({key}) => key.endsWith('.thn'))
  const lost = []
  for (const unit of units) {
    const staging = await stagingOf(snapshot, unit)
    const playback = new Playback(staging)
    const poses = staging.actors.map((actor) => playback.poseAt(actor, staging.duration / 2))
    if (!poses.every(({pos, turn}) => [...pos, ...turn].every(Number.isFinite))) lost.push(unit.path)
  }
  expect([units.length, lost]).toEqual([1508, []])
})
