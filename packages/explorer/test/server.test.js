import {once} from 'node:events'
import {request} from 'node:http'
import {expect, test} from 'vitest'
import {config} from '../../../test/mods.js'
import {Playback, viewCorners} from '../dist/scene/playback.js'
import {exploring, patiently} from './exploring.js'

async function statusOf(url, options) {
  const [response] = await once(request(url, options).end(), 'response')
  return response.resume().statusCode
}

test('answers only to its own name, and with nothing but its pages', async () => {
  const {url} = await exploring({'secret.thn': 'duration = 1'})
  const {port, hostname} = new URL(url)
  const hosts = [`localhost:${port}`, `example.test:${port}`, 'localhost:1']
  const paths = [
    '/mod.yaml',
    '/../mod.yaml',
    '/main.js',
    '/api/constructor',
    '/api/scene?path=../secret.thn',
    '/icon?kind=__proto__',
  ]
  expect(hostname).toBe('127.0.0.1')
  expect(await Promise.all(hosts.map((host) => statusOf(url, {headers: {host}})))).toEqual([200, 403, 403])
  expect(await Promise.all(paths.map((path) => statusOf(url, {path})))).toEqual(paths.map(() => 404))
  expect(await statusOf(url, {method: 'POST'})).toBe(405)
})

test('follows the sources, and outlives a broken mod.yaml', async () => {
  const {ask, write} = await exploring()
  const card = async () => (await ask('entity?kind=object&nickname=depot')).infocards[0]
  write({'src/DATA/UNIVERSE/SYSTEMS/LI02/depot.card.md': 'Painted.'})
  await patiently(card).toContain('Painted.')
  write({'mod.yaml': 'name: ['})
  await patiently(async () => (await ask('overview')).fault).toContain('mod.yaml:1')
  expect(await card()).toContain('Painted.')
  write({'mod.yaml': config})
  await patiently(async () => (await ask('overview')).fault).toBeUndefined()
})

test('each message leads to its entity or its scene', async () => {
  const {ask} = await exploring({
    'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml':
      '- edit: {Object: {nickname: hulk}}\n  set: {archetype: rokc}',
    'src/DATA/UNIVERSE/SYSTEMS/LI02/depot.card.md': '![a picture](a.png)',
    'src/DATA/SCRIPTS/INTRO/intro.thn.yaml': 'duration: soon',
    'src/DATA/MISSIONS/mbases.ini.patch.yaml':
      '- edit: {GF_NPC: {nickname: li0101_bartender}}\n  set: {reveals: nowhere}',
  })
  const links = (await ask('messages')).map(({entity, scene}) => entity?.nickname ?? scene)
  expect(new Set(links)).toEqual(new Set(['DATA/SCRIPTS/INTRO/intro.thn', 'hulk', 'depot', 'li0101_bartender']))
})

test('one search covers names, nicknames, ids and infocards', async () => {
  const {ask} = await exploring()
  const found = async (words) => {
    const {entities, texts} = await ask(`search?words=${words}`)
    return [...entities.map(({nickname}) => nickname), ...texts.map(({id}) => id)]
  }
  expect(await Promise.all(['new york', 'RING2', '65602', 'onerror'].map(found))).toEqual([
    ['Li01', 65538],
    ['ring2'],
    ['hulk', 65602],
    [65602],
  ])
})

test('a zone is drawn as it is turned', async () => {
  const {zones} = await (await exploring()).ask('system?nickname=li01')
  const [outline] = zones.find(({nickname}) => nickname === 'beam').outlines
  expect([0, 1].map((axis) => Math.max(...outline.map((point) => point[axis])))).toEqual([100, 2500])
})

test('a scene plays: paths, attachments and the camera', async () => {
  const staging = await (await exploring()).ask('scene?path=data/scripts/intro/intro.thn')
  const playback = new Playback(staging)
  const whole = (vector) => vector.map((part) => Math.round(part) + 0)
  const pose = (name, time) =>
    playback.poseAt(
      staging.actors.find((actor) => actor.name === name),
      time,
    )
  expect([pose('ship', 2.5), pose('chase', 5), pose('ship', 99)].map(({pos}) => whole(pos))).toEqual([
    [100, 0, 0],
    [200, 0, 20],
    [400, 0, 0],
  ])
  expect([5, 6].map((time) => playback.cameraAt(time).name)).toEqual(['eye', 'chase'])
  expect(whole(viewCorners(pose('eye', 0), 2, 10)[2])).toEqual([10, 5, 90])
  expect(whole(viewCorners({...pose('chase', 5), fovh: 0}, 1, 10)[0])).toEqual([210, 0, 20])
})
