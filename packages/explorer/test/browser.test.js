import {expect, test} from 'vitest'
import {inBrowser, open} from './browsing.js'

inBrowser('in a browser', () => {
  test('a click leads from the universe to a system and to what the mod adds, whose text stays text', async () => {
    const {page, seen, write} = await open('')
    await page.click('.mark.changed .shape')
    await page.click('.mark.added .shape')
    await seen('h1').toEqual(['<b>Depot</b>added'])
    await seen('.infocard b').toEqual(['rusty'])
    await seen('.grid text').toHaveLength(16)
    expect(page.url()).toMatch(/#\/object\/depot$/)
    write({'src/DATA/UNIVERSE/SYSTEMS/LI02/depot.card.md': 'A **shiny** depot.'})
    await seen('.infocard b').toEqual(['shiny'])
  })

  test('the keyboard alone pans, zooms, opens and searches', async () => {
    const {page, seen} = await open('#/system/li01')
    const box = () => page.locator('.grid rect').boundingBox()
    const start = await box()
    while (!(await page.locator('svg:focus').count())) await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowLeft')
    await expect.poll(async () => Math.round((await box()).x - start.x)).toBe(80)
    await page.keyboard.press('+')
    await expect.poll(async () => (await box()).width / start.width).toBeCloseTo(1.4)
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
    await seen('.kind').toEqual([expect.stringMatching(/^object /)])
    await page.keyboard.type('/onerror')
    await seen('.text .infocard').toEqual(['<img src=x onerror=alert(1)>'])
    await seen('.text pre').toEqual([expect.stringContaining('<TEXT>&lt;img')])
    await seen('main img').toEqual([])
    await page.keyboard.press('Enter')
    await seen('h1').toEqual(['hulk'])
  })

  test('a drag pans and is no click', async () => {
    const {page} = await open('')
    const mark = page.locator('.mark.changed .shape')
    const start = await mark.boundingBox()
    await mark.hover()
    await page.mouse.down()
    await page.mouse.move(start.x + start.width / 2 - 50, start.y + start.height / 2, {steps: 5})
    await page.mouse.up()
    expect([start.x - (await mark.boundingBox()).x, new URL(page.url()).hash]).toEqual([expect.closeTo(50, -1), ''])
  })

  test('a route is drawn, and stays from map to map', async () => {
    const {page, seen} = await open('#/base/li01_01_base')
    await page.click('text=Route from here')
    await page.getByLabel('To', {exact: true}).fill('Houston')
    await page.getByLabel('No jump holes').check()
    await seen('.planner li').toEqual(['New York', 'Texas by locked gate'])
    await page.click('nav >> text=Universe')
    await seen('.mark.system').toHaveLength(2)
    await seen('polyline.route').toHaveLength(1)
  })

  test('a good has its icon, its markets and what names it', async () => {
    const {page, seen} = await open('#/good/commodity_gold')
    await seen('table:has(th:text-is("Base")):not(:has(th:nth-child(5))) td.number').toEqual(['600', '1,200'])
    await seen('.referrer a').toEqual(['Fort Bush', 'Planet Houston'])
    await expect.poll(() => page.locator('img.icon').evaluate((image) => image.naturalWidth)).toBe(1)
  })

  test('a message leads to its entity', async () => {
    const {page, seen} = await open('#/messages', {
      'src/DATA/UNIVERSE/SYSTEMS/LI01/li01.ini.patch.yaml':
        '- edit: {Object: {nickname: hulk}}\n  set: {archetype: rokc}',
    })
    await page.click('.message.error a')
    await seen('article .message mark').toEqual(['rokc'])
  })

  test('the slider moves a scene on', async () => {
    const {page, seen} = await open('#/scene')
    await page.click('.list a')
    const cone = () => page.locator('.cone polygon').first().getAttribute('points')
    expect(await cone()).toMatch(/^0,100 /)
    await page.getByLabel('Time').fill('10')
    await seen('dd').toEqual(['chase'])
    expect(await cone()).toMatch(/^400,20 /)
  })
})
