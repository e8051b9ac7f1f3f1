import {spawn, spawnSync} from 'node:child_process'
import {closeSync, copyFileSync, cpSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import jpeg from 'jpeg-js'
import {afterAll, beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {wavFile} from '../binaries.js'
import {pngFile, quarters} from '../pictures.js'
import {contentsOf, folderWith, repository, write} from '../folders.js'
import {cleanEnvironment, run} from '../mods.js'

const nodeExe = process.env.MOD_NODE_EXE
const hasWine = !!nodeExe && spawnSync('wine', ['--version']).status === 0
if (!hasWine)
  process.stderr.write('There is no Wine, or no node.exe in MOD_NODE_EXE, so the tests of mod.exe are skipped.\n')

describe.skipIf(!hasWine)('the single executable', () => {
  let scratch
  const environment = () => ({
    ...cleanEnvironment,
    FORCE_COLOR: undefined,
    WINEPREFIX: path.join(scratch, 'wine'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    XDG_CACHE_HOME: path.join(scratch, 'cache'),
  })

  /** Under Wine, Node cannot write to a pipe of Linux. */
  function start(cwd, [command, ...args]) {
    const file = path.join(scratch, 'said')
    const descriptor = openSync(file, 'w')
    const {status} = spawnSync(command, args, {
      cwd,
      env: environment(),
      stdio: ['ignore', descriptor, descriptor],
      timeout: 100_000,
    })
    closeSync(descriptor)
    return {status, said: readFileSync(file, 'utf8')}
  }

  beforeAll(() => {
    scratch = mkdtempSync(path.join(tmpdir(), 'modwright-'))
    start(scratch, ['wine', 'winecfg', '/v', 'win10'])
    expect(start(repository, [process.execPath, 'scripts/make-exe.js', nodeExe, '--out', scratch])).toMatchObject({
      status: 0,
    })
  }, 300_000)

  afterAll(() => {
    start(scratch, ['wineserver', '-k'])
    rmSync(scratch, {recursive: true, force: true, maxRetries: 5})
  })

  const onWindows = (file) => `Z:${file.replaceAll('/', '\\')}`
  const systems = {
    Windows: {node: ['wine', nodeExe], mod: () => ['wine', path.join(scratch, 'mod.exe')], pathOf: onWindows},
    Linux: {node: [process.execPath], mod: () => [path.join(scratch, 'mod')], pathOf: String},
  }

  function example(files = {}) {
    const root = path.join(folderWith(), 'a café')
    const filter = (name) => !/[\\/](dist|\.mod)$/.test(name)
    cpSync(path.join(repository, 'examples/kestrel-by-hand'), root, {recursive: true, filter})
    cpSync(path.join(root, 'stand-in-base'), path.join(root, 'game'), {recursive: true})
    return write(root, files)
  }

  // Enough to be worth a worker, with a letter that needs the code page's table, and a plugin.
  const demanding = {
    ...Object.fromEntries(
      Array.from({length: 30}, (_, index) => [`src/${index}.ini`, `\ufeff[A]\nb = €\n;${'x'.repeat(100_000)}`]),
    ),
    'mod.yaml': `${readFileSync(path.join(repository, 'examples/kestrel-by-hand/mod.yaml'))}plugins: [{use: ./rename.mjs, files: 7.ini}]\n`,
    // Each library for pictures and sounds must be inside the program.
    'src/DATA/art.txm.patch.yaml': 'textures: {hull.tga: ./a.png, wing_left.tga: ./b.jpg}',
    'src/DATA/a.png': pngFile(100, 50, 99),
    'src/DATA/b.jpg': jpeg.encode(quarters(64), 80).data,
    'src/DATA/AUDIO/own.utf.patch.yaml': 'sounds: {hello: ./hello.wav}',
    'src/DATA/AUDIO/hello.wav': wavFile({rate: 44100}),
    'src/DATA/sign.3db.patch.yaml': 'icon: ./a.png\nhardpoints: {HpSign: {pos: [0, 0, 1], rotate: [10, 20, 30]}}',
    'rename.mjs': "export default () => (tree) => { tree.children[0].name = 'Renamed' }",
  }

  describe.each(Object.entries(systems))('for %s', (_, {node, mod, pathOf}) => {
    test('builds, installs, uninstalls and releases the bytes that Node on Linux does', () => {
      const [ours, theirs] = [example(demanding), example(demanding)]
      const before = contentsOf(path.join(ours, 'game'))
      for (const [args, folder] of [
        [['build', '--jobs', '2'], 'dist'],
        [['install', 'game'], 'game'],
        [['release'], 'release'],
        [['convert', 'dist/DATA/sign.3db', 'glb/sign.glb'], undefined],
      ]) {
        expect(start(ours, [...mod(), ...args])).toMatchObject({status: 0})
        expect(run(theirs, args).status).toBe(0)
        if (folder) expect(contentsOf(path.join(ours, folder))).toEqual(contentsOf(path.join(theirs, folder)))
      }
      expect(readFileSync(path.join(ours, 'dist/7.ini'), 'latin1')).toMatch(/^\[Renamed\]\s+b = \x80/)
      expect(start(ours, [...mod(), 'uninstall', 'game'])).toMatchObject({status: 0})
      expect(contentsOf(path.join(ours, 'game'))).toEqual(before)
    })

    test("names the line of a plugin's syntax error", () => {
      const root = example({'mod.yaml': demanding['mod.yaml'], 'rename.mjs': '\n\nexport default (]'})
      expect(start(root, [...mod(), 'check'])).toEqual({status: 1, said: expect.stringContaining('(rename.mjs:3)')})
    })

    test('serves an editor', () => {
      const args = [path.join(repository, 'test/exe/ask-server.js'), mod().at(-1), example()].map(pathOf)
      expect(start(scratch, [...node, ...args]).said).toBe('Ks01_01 (Kestrel Station)\n')
    })

    test('serves a browser', async () => {
      const [file, [command, ...args]] = [path.join(scratch, 'address'), [...mod(), 'explore', '--port', '0']]
      const descriptor = openSync(file, 'w')
      const explorer = spawn(command, args, {
        cwd: example(),
        env: environment(),
        stdio: ['ignore', descriptor, descriptor],
      })
      closeSync(descriptor)
      onTestFinished(() => explorer.kill('SIGKILL'))
      await expect.poll(() => readFileSync(file, 'utf8'), {timeout: 60_000}).toMatch(/http:\S+ /)
      const address = /http:\S+/.exec(readFileSync(file, 'utf8'))[0]
      for (const script of ['page.js', 'stage.js']) expect((await fetch(new URL(script, address))).status).toBe(200)
    })
  })

  test('puts back a file of its own that has been deleted', () => {
    const {mod} = systems.Linux
    start(scratch, [...mod(), '--version'])
    const unpacked = path.join(scratch, 'cache/modwright')
    rmSync(path.join(unpacked, readdirSync(unpacked)[0], 'dist/bundle/freelancer.js'))
    expect(start(example(), [...mod(), 'check'])).toMatchObject({status: 0})
  })

  test.each([
    ['build', 'dist'],
    ['install game', 'game'],
  ])('on Windows, mod %s names a file that another program holds, and works once it is let go', (command, folder) => {
    const root = example()
    const mod = (more) => [...systems.Windows.mod(), ...command.split(' '), ...more]
    start(root, mod([]))
    const before = contentsOf(path.join(root, folder, 'DATA'))
    // cmd opens a file for reading as the game does, with no leave to delete it.
    const held = `${folder}\\DATA\\EQUIPMENT\\market_commodities.ini`
    write(root, {'hold.bat': `@"${onWindows(path.join(scratch, 'mod.exe'))}" ${command} --set markup=5 < ${held}\r\n`})
    expect(start(root, ['wine', 'cmd', '/c', 'hold.bat']).said).toMatch(
      /^mod: .*market_commodities\.ini.*another program has it open/,
    )
    expect(contentsOf(path.join(root, folder, 'DATA'))).toEqual(before)
    expect(start(root, mod(['--set', 'markup=5']))).toMatchObject({status: 0})
  })

  test('on Windows, mod play starts a stand-in for the game, and follows its log to the crash', () => {
    const root = example({
      'game/EXE/crash.js': `const folder = process.env.LOCALAPPDATA + '/Freelancer'
        require('fs').mkdirSync(folder, {recursive: true})
        require('fs').writeFileSync(folder + '/FLSpew.txt', 'Systems.cpp(3044) : get_system(Ks01) failed.')
        process.exit(0xc0000005 | 0)`,
    })
    copyFileSync(nodeExe, path.join(root, 'game/EXE/Freelancer.exe'))
    expect(start(root, [...systems.Windows.mod(), 'play', 'game', '--', 'crash.js'])).toEqual({
      status: 1,
      said: expect.stringMatching(/Ks01 is \[System\].*universe.ini.patch.yaml:3.*code 0xc0000005/s),
    })
  })

  test('on Windows, mod init finds the game in the registry', () => {
    const root = example()
    const key = 'HKLM\\SOFTWARE\\Microsoft\\Microsoft Games\\Freelancer\\1.0'
    const game = folderWith({'EXE/freelancer.ini': ''})
    start(root, ['wine', 'reg', 'add', key, '/v', 'AppPath', '/d', onWindows(game), '/f', '/reg:32'])
    expect(start(root, [...systems.Windows.mod(), 'init', 'new']).said).toContain(`The game is in ${onWindows(game)}.`)
  })
})
