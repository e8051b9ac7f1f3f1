import {expect, test} from 'vitest'
import {under} from '../../../test/folders.js'
import {ini} from '../../../test/small-game.js'
import {smallChange, smallWorld} from '../../../test/small-world.js'
import {inBrowser, open} from './browsing.js'
import {patchOfLi01, patiently} from './exploring.js'

const equip = 'DATA/EQUIPMENT/equip.ini'
const gun = (name, damage) => [
  `Munition: nickname = ${name}_ammo | hull_damage = ${damage} | energy_damage = 652 | lifetime = 2`,
  `Gun: nickname = ${name} | projectile_archetype = ${name}_ammo | refire_delay = 0.12 | muzzle_velocity = 583.3 | power_usage = 1200`,
]
const guns = under('base', {
  [equip]: `${smallWorld[equip]}\n${ini(...gun('talon_with_a_long_name', 11_736), ...gun('talon', 20), ...gun('fang', 30))}`,
})
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
const textBoxes = (cells) =>
  cells.map((cell) => {
    const range = cell.ownerDocument.createRange()
    range.selectNodeContents(cell)
    return range.getBoundingClientRect().toJSON()
  })

inBrowser('the pages', () => {
  test('eight tabs all load, and all follow the sources, also when the first is closed', async () => {
    const {page, context, url, write} = await open('#/object/depot')
    const tabs = []
    for (let count = 0; count < 7; count++)
      await tabs[tabs.push(await context.newPage()) - 1].goto(`${url}#/object/depot`)
    await tabs[0].click('nav >> text=Ships')
    await patiently(() => tabs[0].locator('.figures a').allTextContents()).toEqual(['li_elite'])
    await page.close()
    for (const word of ['new', 'newer']) {
      write({'src/DATA/UNIVERSE/SYSTEMS/LI02/depot.card.md': `**${word}**`})
      for (const tab of tabs.slice(1))
        await patiently(() => tab.locator('.infocard b').allTextContents()).toEqual([word])
    }
  })

  test('the columns of the guns stay apart beside an open gun', async () => {
    const {page, seen} = await open('#/gun/talon', guns)
    await seen('h1').toEqual(['talon'])
    const boxes = await page.locator('.figures tr:has-text("long_name") .number:not(:empty)').evaluateAll(textBoxes)
    expect(boxes).toHaveLength(6)
    expect(Math.min(...boxes.slice(1).map(({x}, index) => x - boxes[index].right))).toBeGreaterThan(10)
  })

  test('a list keeps its filter, its order and its tab', async () => {
    const {page, seen} = await open('#/gun', guns)
    await page.getByLabel('Filter').fill('talon')
    for (let count = 0; count < 2; count++) await page.click('th button:text-is("Damage")')
    const isAsLeft = async () => {
      await seen('.figures a').toEqual(['talon', 'talon_with_a_long_name'])
      await seen('nav [aria-current]').toEqual(['Guns'])
    }
    await page.click('.figures a')
    await seen('h1').toEqual(['talon'])
    await isAsLeft()
    await page.click('nav >> text=Bases')
    await page.getByLabel('Filter').fill('bush')
    await page.click('.list a')
    await seen('h1').toEqual(['Fort Bush'])
    await page.goBack()
    await seen('.list a code').toEqual(['Li01_01_Base'])
    await page.goBack()
    await isAsLeft()
  })

  test('a click on the timeline of a scene that plays goes there', async () => {
    const {page} = await open('#/scene/DATA/SCRIPTS/INTRO/intro.thn', {
      'src/DATA/SCRIPTS/INTRO/intro.thn.yaml': 'duration: 1000\nentities:\n  eye: {type: CAMERA}',
    })
    await page.click('text=Play')
    const {x, y, width, height} = await page.getByLabel('Time').boundingBox()
    for (const share of [0.8, 0.3, 0.6]) {
      await page.mouse.click(x + width * share, y + height / 2, {delay: 120})
      await patiently(async () => Math.round(parseFloat(await page.textContent('output')) / 100)).toBe(share * 10)
    }
  })

  test.each([
    // The hash of Li01_to_Li02.
    ['0xA8B62D01', /#\/object\/Li01_to_Li02$/, 'Li01_to_Li02'],
    ['-1464455935', /#\/object\/Li01_to_Li02$/, 'Li01_to_Li02'],
    ['intro.thn', /#\/scene\/DATA\/SCRIPTS\/INTRO\/intro.thn$/, 'intro.thn'],
    ['smallstation1', /#\/show\/smallstation1$/, '- Solar:'],
  ])('Enter at once after %s opens it', async (words, address, shown) => {
    const {page, seen} = await open('')
    await page.getByLabel('Search').fill(words)
    await page.keyboard.press('Enter')
    await patiently(() => page.url()).toMatch(address)
    await seen('article').toEqual([expect.stringContaining(shown)])
  })

  test('Back gives the route of the address, and Enter keeps the focus', async () => {
    const {page, seen} = await open('?from=Li01_01&to=houston#/')
    const to = page.getByLabel('To', {exact: true})
    await seen('.planner li').toHaveLength(2)
    await to.fill('hulk')
    await to.press('Enter')
    await seen('.planner li').toHaveLength(1)
    expect(await page.locator('input[name=to]:focus').count()).toBe(1)
    await page.goBack()
    await seen('.planner li').toHaveLength(2)
    expect(await to.inputValue()).toBe('houston')
    await to.fill('nowhere')
    await to.press('Enter')
    await seen('.planner [role=alert] code').toContain('nowhere')
  })

  test('a gun whose munition is patched is marked, and the changes can be filtered', async () => {
    const patch = `src/${equip}.patch.yaml`
    const {page, seen} = await open('#/gun/talon', {
      ...guns,
      [patch]: '- edit: {Munition: {nickname: talon_ammo}}\n  set: {hull_damage: 99}',
    })
    await seen('.figures a:has(.changed)').toEqual(['talonchanged'])
    await seen('.changed-keys :is(th, del, ins, .source)').toEqual(['hull_damage', '20', '99', `${patch}:2`])
    await page.click('nav >> text=Changes')
    await page.locator('.changes input').fill('damage')
    await seen('.changes caption').toEqual(['[Munition] talon_ammo (changed)'])
  })

  test('the changes say which mod has made them', async () => {
    const {seen} = await open('#/changes', {
      'mod.yaml': 'name: top\ngame: freelancer\nbase: ./base\nrequires:\n  other: ./other',
      'other/mod.yaml': 'name: other\ngame: freelancer\nversion: 1.0.0',
      [`other/src/${equip}.patch.yaml`]: '- edit: {Engine: {nickname: engine}}\n  set: {max_force: 1}',
    })
    await seen('.changes caption').toEqual(
      expect.arrayContaining(['[Engine] engine (changed by other)', '[Good] commodity_gold (changed by top)']),
    )
  })

  test('an open station whose YAML breaks shows the error, beside its map', async () => {
    const {seen, write} = await open('#/object/depot')
    await seen('.kind').toEqual(['object depot'])
    write({'src/DATA/UNIVERSE/SYSTEMS/LI02/li02.ini.patch.yaml': '- add: {Object: ['})
    await seen('aside .message.error').toEqual([expect.stringContaining('yaml-syntax')])
    await seen('.banner').toEqual([expect.stringContaining('li02.ini.patch.yaml:1')])
    await seen('.layers b a').toEqual(['Texas'])
    write(smallChange)
    await seen('.kind').toEqual(['object depot'])
  })

  test('a slip in a row or a selector leads to that thing, and to no other', async () => {
    const {page, seen} = await open('#/messages', {
      ...guns,
      [`src/${equip}.patch.yaml`]: [
        '- each: guns.csv',
        '  make:',
        '    - edit: {Gun: {nickname: $(gun)}}',
        '      set: {muzzle_velocity: $(speed * 2)}',
        '- edit: {Munition: {nickname: fang_amo}}',
        '  set: {lifetime: 1}',
        '- edit: {Gun: {nickname: unheard_of}}',
        '  set: {mass: 1}',
      ].join('\n'),
      'src/DATA/EQUIPMENT/guns.csv': 'gun,speed,hull\ntalon,1,1\nfang,1O,1\ntalon_with_a_long_name,1,1\ntallon,1,1\n',
    })
    await seen('.message.error').toHaveLength(4)
    const told = await page
      .locator('.message.error')
      .evaluateAll((cards) =>
        cards.map((card) => [card.querySelector('a')?.title, /csv:\d/.exec(card.textContent)?.[0]].join()),
      )
    expect(told).toEqual(['equipment talon,csv:5', 'equipment fang,csv:3', 'equipment fang_ammo,', ','])
  })

  test('a slip in a cell leads to the thing of its row', async () => {
    const {seen} = await open('#/messages', {
      ...guns,
      [`src/${equip}.patch.yaml`]:
        '- each: guns.csv\n  make:\n    - edit: {Gun: {nickname: $(gun)}}\n      set: {mass: $(mass)}',
      'src/DATA/EQUIPMENT/guns.csv': 'gun,mass\ntalon,1\nfang,heavy\ntalon_with_a_long_name,1\n',
    })
    await seen('.message:has-text("heavy") a').toEqual(['fang'])
  })

  test('all the bases that pay best are named, and two cards stand apart', async () => {
    const market = 'DATA/EQUIPMENT/market.ini'
    const {page, url, seen} = await open(
      '#/good/commodity_gold',
      under('base', {[market]: smallWorld[market].replace('0, 0, 1, 2', '0, 0, 1, 1')}),
    )
    await seen('dt:text-is("Best sold at") + dd a').toEqual(['Fort Bush', 'Planet Houston'])
    await page.goto(`${url}#/object/depot`)
    await seen('.infocard').toEqual([expect.stringContaining('rusty'), expect.stringContaining('Within.')])
  })

  test('a label keeps clear of the rings of a lane', async () => {
    const {page, seen} = await open('#/system/li01', {
      [patchOfLi01]: '- edit: {Object: {nickname: ring1}}\n  set: {pos: [12000, 0, 0]}',
    })
    await seen('.mark.ring').toHaveLength(3)
    const [label, ring] = await Promise.all(
      ['[aria-label="Fort Bush"] text', '.mark.ring.changed .halo'].map((each) => page.locator(each).boundingBox()),
    )
    expect(overlap(label, ring)).toBe(false)
  })

  test('at 390 px nothing covers the panel, and a long file name is whole', async () => {
    const long = `src/DATA/${'a_very_long_name_'.repeat(5)}.txt`
    const {page, url, seen} = await open('#/object/depot', {[long]: 'x'})
    await page.setViewportSize({width: 390, height: 800})
    await seen('.kind').toHaveLength(1)
    await patiently(async () =>
      overlap(await page.locator('.layers').boundingBox(), await page.locator('aside').boundingBox()),
    ).toBe(false)
    await page.goto(`${url}#/changes`)
    const [name] = await (await page.waitForSelector('summary:has-text("very_long")'),
    page.locator('summary:has-text("very_long")').evaluateAll(textBoxes))
    expect(name.right).toBeLessThanOrEqual(390)
  })

  test('a map copies the position under the pointer', async () => {
    const {page, seen} = await open('#/system/li01')
    await page.hover('[data-grip="object Li01_to_Li02_hole"] .shape')
    await page.keyboard.press('c')
    await seen('.position').toEqual([expect.stringContaining('Copied')])
    const copied = JSON.parse(await page.evaluate('navigator.clipboard.readText()'))
    expect(copied).toEqual([expect.closeTo(0, -3), 0, expect.closeTo(9000, -3)])
    expect(await page.locator('.editing').count()).toBe(0)
  })
})
