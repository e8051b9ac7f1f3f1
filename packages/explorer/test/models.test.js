import {expect, test} from 'vitest'
import {under} from '../../../test/folders.js'
import {pngFile} from '../../../test/pictures.js'
import {smallWorld} from '../../../test/small-world.js'
import {inBrowser, open} from './browsing.js'
import {patiently} from './exploring.js'

const shiparch = 'DATA/SHIPS/shiparch.ini'
const patch = 'src/DATA/SHIPS/flat.3db.patch.yaml'
const mounts = 'hardpoints:\n  HpWeapon01: {pos: [0, 0, 0]}\n'

/** An icon is a model too: a square with a texture, in the plane of x and y. */
const flatShip = {
  ...under('base', {[shiparch]: smallWorld[shiparch].replace('li_elite.cmp', 'flat.3db')}),
  [patch]: `icon: ./a.png\n${mounts}`,
  'src/DATA/SHIPS/a.png': pngFile(32),
}

inBrowser('a model', () => {
  test('is drawn, and a click gives lines that put a hardpoint just there', async () => {
    const {page, seen, write} = await open('#/ship/li_elite', flatShip)
    await seen('.pin text').toEqual(['HpWeapon01'])
    const {x, y, width, height} = await page.locator('canvas').boundingBox()
    // Half a turn, to the side that has the picture.
    await page.mouse.move(x + 10, y + 10)
    await page.mouse.down()
    await page.mouse.move(x + 10 + height / 2, y + 10, {steps: 2})
    await page.mouse.up()
    const clicked = [x + width / 2 + 30, y + height / 2 - 40]
    await page.mouse.click(...clicked)
    const lines = await page.textContent('.model pre')
    write({[patch]: `icon: ./a.png\n${mounts}${lines.replace('hardpoints:\n', '')}`})
    await seen('.pin text').toHaveLength(2)
    const pin = await page.locator('[data-name=HpWeapon02] circle').boundingBox()
    const moved = (await page.locator('canvas').boundingBox()).y - y
    expect([pin.x + pin.width / 2, pin.y + pin.height / 2 - moved]).toEqual(
      clicked.map((each) => expect.closeTo(each, -0.8)),
    )
  })

  test('of a station is that of its archetype', async () => {
    const {seen} = await open('#/object/mooring', {
      ...flatShip,
      'src/DATA/SOLAR/solararch.ini.patch.yaml':
        '- edit: {Solar: {nickname: smallstation1}}\n  set: {DA_archetype: ships\\flat.3db}',
    })
    await seen('.pin text').toEqual(['HpWeapon01'])
  })

  test('that has no mesh is a notice, and no other page loads three.js', async () => {
    const {page, seen, requests} = await open('#/ship/li_elite')
    await seen('article > .notice').toEqual([expect.stringContaining('has no mesh')])
    await page.click('nav >> text=Universe')
    await seen('.mark.system').toHaveLength(2)
    expect(requests.filter((url) => url.includes('stage.js'))).toEqual([])
  })

  test('is a notice where there is no WebGL', async () => {
    const {page, seen} = await open('#/ship/li_elite', flatShip)
    await page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null')
    await page.reload()
    await seen('article > .notice').toEqual([expect.stringContaining('no WebGL')])
  })

  test.runIf(process.env.MOD_CORPUS)("of retail has the mod's changes marked", async () => {
    const {seen, ask} = await open('#/ship/bulwark', {
      'mod.yaml': `name: a\ngame: freelancer\nsrc: ./own\nbase: ${process.env.MOD_CORPUS}/retail`,
      'own/a.png': pngFile(256),
      'own/a.things.yaml': `- Ship:
    nickname: bulwark
    like: li_elite
    name: Bulwark
    paint: {elite_256.TGA: ./a.png}
    hardpoints: {HpWeapon06: {mirror: HpWeapon01}, HpWeapon02: {move: [0, 0, -1]}, HpTurret01: remove}`,
    })
    await seen('.pin.added text').toEqual(['HpWeapon06'])
    await seen('.pin.changed text').toEqual(['HpWeapon02'])
    await seen('.model .badge').toEqual(expect.arrayContaining(['HpTurret01 removed', 'painted by the mod']))
    await patiently(() => ask('model?kind=ship&nickname=li_elite')).toMatchObject({
      changes: [],
      isRepainted: false,
      lacking: [],
    })
  })
})
