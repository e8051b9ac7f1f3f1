import {existsSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {inBrowser, open} from './browsing.js'
import {forThings, patchOfLi01, patiently} from './exploring.js'

const things = 'src/mod.things.yaml'
const belt = (pos, size, more = '') =>
  `# Mine.\r\n- Field:\r\n    nickname: belt\r\n    like: Zone_Li01_rocks\r\n    system: Li01\r\n    pos: [${pos}]  # east\r\n${more}    size: [${size}]\r\n`

async function editing(address, files) {
  const explorer = await open(address, {...forThings, ...files}, '--edit')
  const {page} = explorer
  const settled = () => page.waitForSelector('.editing[aria-busy=false]')
  const middleOf = async (selector) => {
    const {x, y, width, height} = await page.locator(selector).boundingBox()
    return [x + width / 2, y + height / 2]
  }
  /** The pixel of a place in a system whose sectors are 34,000 wide. */
  const pixelOf = async (across, down) => {
    const {x, y, width} = await page.locator('.grid rect').evaluate((grid) => grid.getBoundingClientRect().toJSON())
    return [x + width * (0.5 + across / 272_000), y + width * (0.5 + down / 272_000)]
  }
  async function drag(selector, to) {
    await page.mouse.move(...(await middleOf(selector)))
    await page.mouse.down()
    await page.mouse.move(...to, {steps: 4})
    await page.mouse.up()
    await settled()
  }
  await settled()
  const saved = (file) => patiently(() => existsSync(path.join(explorer.root, file)) && explorer.text(file))
  return {...explorer, settled, middleOf, pixelOf, drag, saved}
}

const near = (...values) => values.map((value) => expect.closeTo(value, -3))

inBrowser('with --edit', () => {
  test('a drag moves a zone, and its knobs turn and resize it', async () => {
    const {drag, pixelOf, middleOf, saved, gripOf} = await editing('#/zone/belt', {
      [things]: belt('30000, 500, 0', '20000, 5000, 10000'),
    })
    const values = async () => (await gripOf('Li01', 'zone belt')).values
    await drag('.knob.pos circle', await pixelOf(-20_000, -50_000))
    const {pos} = await values()
    expect(pos).toEqual(near(-20_000, 500, -50_000))
    await saved(things).toBe(belt(pos.join(', '), '20000, 5000, 10000'))
    await drag('.knob.size circle', await pixelOf(pos[0] + 40_000, pos[2]))
    const {size} = await values()
    expect(size).toEqual(near(40_000, 10_000, 20_000))
    const [x, y] = await middleOf('.knob.pos circle')
    // It faces -z, which is up. A quarter turn to the left is +90 about y.
    await drag('.knob.rotate circle', [x - 200, y])
    await saved(things).toBe(belt(pos.join(', '), size.join(', '), '    rotate: [0, 90, 0]\r\n'))
  })

  test('a system of the base moves by a patch, which undo takes away with its folder', async () => {
    const {page, root, url, drag, middleOf, saved, settled} = await editing('')
    const [[x, y], [, below]] = [
      await middleOf('[data-grip="system Li01"] .shape'),
      await middleOf('[data-grip="system Li02"] .shape'),
    ]
    await drag('[data-grip="system Li01"] .shape', [x, below + (below - y) / 10])
    await saved('src/DATA/UNIVERSE/universe.ini.patch.yaml').toBe(
      '- edit: {System: {nickname: Li01}}\n  set: {pos: [7, 9]}\n',
    )
    expect(page.url()).toBe(url)
    await page.goto(`${url}#/system/li01`)
    await settled()
    await drag('[data-grip="object hulk"] .shape', [400, 400])
    await saved(patchOfLi01).toMatch(/^- edit: \{Object: \{nickname: hulk}}\n {2}set: \{pos: \[-?\d+, 0, -?\d+]}\n$/)
    await page.keyboard.press('Control+z')
    await saved(patchOfLi01).toBe(false)
    await settled()
    await page.click('text=Undo')
    await saved('src/DATA/UNIVERSE/universe.ini.patch.yaml').toBe(false)
    expect(existsSync(path.join(root, path.dirname(patchOfLi01)))).toBe(false)
  })

  test('the keyboard does the same, and loses no key', async () => {
    const {page, saved, settled} = await editing('#/zone/belt', {[things]: belt('30000, 500, 0', '8000, 4000, 4000')})
    await page.focus('.chart > svg')
    for (const key of ['Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowUp', 'r', 'r', 's'])
      await page.keyboard.press(key)
    await saved(things).toBe(belt('32000, 500, -1000', '10000, 5000, 5000', '    rotate: [0, -30, 0]\r\n'))
    await settled()
    await page.getByLabel('Position').fill('1, 2, 3')
    await page.keyboard.press('Enter')
    await saved(things).toBe(belt('1, 2, 3', '10000, 5000, 5000', '    rotate: [0, -30, 0]\r\n'))
  })

  // prettier-ignore
  test.each([
    ['Base', {Nickname: 'Li01_09', Name: "Joe's: #1"}, {Like: 'Li01_01_Base', Faction: 'li_p_grp'}, "- Base:|nickname: Li01_09|like: Li01_01_Base|name: 'Joe''s: #1'|system: Li01|pos: [@]|owner: li_p_grp", 'object Li01_09'],
    ['Field', {Nickname: 'belt'}, {Like: 'Zone_Li01_rocks'}, '- Field:|nickname: belt|like: Zone_Li01_rocks|system: Li01|pos: [@]', 'zone belt'],
    ['Jump', {}, {Like: 'gate', 'Leads to': 'Li03', Faction: 'li_p_grp'}, '- Jump:|kind: gate|owner: li_p_grp|ends:|  - {system: Li01, pos: [@]}|  - {system: Li03, pos: [30000, 0, 0]}', 'object Li01_to_Li03'],
    ['Lane', {Nickname: 'way'}, {Faction: 'li_p_grp'}, '- Lane:|nickname: way|system: Li01|from: hulk|to: [@]|owner: li_p_grp', 'object way_1'],
    ['Patrol', {Nickname: 'beat'}, {Faction: 'li_p_grp'}, '- Patrol:|nickname: beat|system: Li01|points:|  - hulk|  - [@]|factions: li_p_grp', 'point Patrol beat 2'],
  ])('pointing and a form add a %s', async (kind, typed, picked, lines, id) => {
    const first = '- System: {nickname: Li03, like: Li02, name: Three, pos: [1, 1]} # near Li01\n'
    const {page, pixelOf, middleOf, saved, gripOf} = await editing('#/system/li01', {[things]: first})
    await page.click(`text=+ ${kind}`)
    await page.mouse.click(...(await middleOf('[data-grip="object hulk"] .shape')))
    await page.mouse.click(...(await pixelOf(-30_000, 30_000)))
    const point = (await page.inputValue('[name=points]')).split('\n').at(-1)
    expect(point.split(',').map(Number)).toEqual(near(-30_000, 0, 30_000))
    for (const [label, text] of Object.entries(typed)) await page.getByRole('textbox', {name: label, exact: true}).fill(text)
    for (const [label, value] of Object.entries(picked)) await page.locator(`label:text("${label}") select`).selectOption(value)
    await page.click('button:text-is("Add")')
    await saved(things).toBe(`${first}\n${lines.replace('@', point).replaceAll('|', '\n    ')}\n`)
    await patiently(() => gripOf('Li01', id)).toBeDefined()
    expect(new URL(page.url()).hash).toBe('#/system/li01')
  })

  test('a message that a change brings shows on the map, at its thing', async () => {
    const {page, drag, pixelOf, seen} = await editing('#/system/li01')
    await seen('.tray').toEqual([])
    await drag('[data-grip="object ring2"] .shape', await pixelOf(30_000, 40_000))
    await seen('.tray .message').toEqual(expect.arrayContaining([expect.stringContaining('crooked-lane')]))
    expect(await page.locator('.mark.ring:is(.note, .warning, .error)').count()).toBeGreaterThan(0)
  })

  test('a refusal is said, and nothing moves', async () => {
    const source = belt('$(3 * 10000), 0, 0', '9000')
    const {page, drag, seen, text} = await editing('#/zone/belt', {[things]: source})
    await drag('.knob.pos circle', [300, 400])
    await seen('.editing .refusal').toEqual([`The position of belt comes from $(3 * 10000), at ${things}:6.`])
    await page.evaluate('localStorage.clear()')
    await drag('.knob.size circle', [700, 400])
    await seen('.editing .refusal').toEqual([
      expect.stringContaining('open the address that mod explore --edit has printed'),
    ])
    expect(text(things)).toBe(source)
  })

  test('a file that is saved during a drag is not overwritten', async () => {
    const {page, middleOf, write, seen, text, context} = await editing('#/zone/belt', {
      [things]: belt('30000, 0, 0', '9000'),
    })
    await context.route('**/edit', (route) => (write({[things]: belt('30000, 0, 0', '9001')}), route.continue()))
    await page.mouse.move(...(await middleOf('.knob.pos circle')))
    await page.mouse.down()
    await page.mouse.move(300, 400, {steps: 3})
    await page.mouse.up()
    await seen('.editing .refusal').toEqual([expect.stringContaining('changed on the disk')])
    expect(text(things)).toBe(belt('30000, 0, 0', '9001'))
  })
})
