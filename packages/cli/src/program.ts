import path from 'node:path'
import {Command, CommanderError, Option} from 'commander'
import {
  baseOption,
  buildingOptions,
  checkingOptions,
  codePageOption,
  dryRunOption,
  forceOption,
  formatOption,
  formOptions,
  gameOption,
  languageOption,
  setOption,
  wholeNumber,
} from './flags.ts'
import type {Call} from './options.ts'
import {printFault} from './output/fault.ts'
import {catchStops} from './stop.ts'

const overview = `
A mod is a folder with a mod.yaml and a src/ that mirrors the game's folder.

  mod init my-mod                        start one
  mod import old-mod.flmod my-mod        or bring one in
  mod -C my-mod build --base C:/Games/Freelancer
                                         check it against your game, and write my-mod/dist/
  mod -C my-mod install C:/Games/Freelancer
                                         try it; mod uninstall takes it off again
  mod -C my-mod play                     install it, start the game, and explain its log
  mod explain unknown-reference          learn what a message means

The exit status is 0, 1 if the mod has errors, or 2 if the call or the machine is at fault.`

const sources = `
What becomes of each file in src/:

  x.ini, x.thn          checked, and copied unless --ini or --thn asks for another form
  x.ini.yaml            x.ini
  x.ini.patch.yaml      the base's x.ini, with the changes made
  x.thn.yaml            x.thn
  *.text.yaml           texts, in a DLL that freelancer.ini is made to list
  infocards.txt, *.frc  texts, with their own ids
  *.card.md             an infocard, wherever a source says !card
  anything else         copied

With errors, the output stays as it was.`

export async function run(argv: string[], version: string): Promise<number> {
  let status = 0
  let format: string | undefined
  const program = new Command('mod')
    .description('Modwright, a compiler for game mods.')
    .version(version, '--version')
    .option('-C <folder>', 'run as if started in this folder')
    .addHelpText('after', overview)
    .showSuggestionAfterError()
    .exitOverride()

  /** A command's code is loaded only when it runs. */
  function action<Options>(load: () => Promise<(call: Call<Options>) => Promise<number>>) {
    return async function (this: Command): Promise<void> {
      const cwd = path.resolve(program.opts<{C?: string}>().C ?? '.')
      format = this.opts<{format?: string}>().format
      status = await (await load())({cwd, version, args: this.args, options: this.opts() as Options})
    }
  }

  program
    .command('init')
    .description('start a small mod that builds')
    .argument('[folder]', 'where to put it', '.')
    .addOption(gameOption().default('freelancer'))
    .option('--base <folder>', 'your copy of the game; it goes into mod.local.yaml')
    .option('--requires <mods...>', 'make a pack of these folders and archives, with no sources of its own')
    .option(
      '--workflow',
      'add a GitHub workflow that checks pull requests and releases tags, to a new or an existing mod',
    )
    .action(action(async () => (await import('./commands/init.ts')).init))

  buildingOptions(program.command('build').description('check the mod, and write the folder to copy over the game'))
    .option('--timings', 'print how long each stage took')
    .addHelpText('after', sources)
    .action(action(async () => (await import('./commands/build.ts')).build))

  buildingOptions(program.command('watch').description('build, and build again whenever a file changes'))
    .option('--install <game>', 'also install each build into this copy of the game')
    .addOption(forceOption())
    .action(action(async () => (await import('./commands/watch.ts')).watch))

  checkingOptions(program.command('check').description('print the messages, and write no output'))
    .addOption(languageOption())
    .addOption(
      new Option(
        '--update-baseline',
        'record all present messages in mod.baseline, so that only new ones fail',
      ).conflicts('baseline'),
    )
    .action(action(async () => (await import('./commands/build.ts')).check))

  formOptions(
    checkingOptions(
      program.command('release').description('build clean, and write archives, their checksums and a manifest'),
    ),
  )
    .option('--out <folder>', 'where they go (default: release)')
    .option('--verify <file>', 'write nothing, but name what differs from this archive, manifest or SHA256SUMS')
    .action(action(async () => (await import('./commands/release.ts')).release))

  buildingOptions(
    program
      .command('install')
      .description('build, and copy what changed into a game, saving each file that it replaces'),
  )
    .argument('<game>', "the game's folder")
    .addOption(dryRunOption())
    .addOption(forceOption())
    .action(action(async () => (await import('./commands/install.ts')).installMod))

  program
    .command('uninstall')
    .description('bring a game back to what it was before `mod install`')
    .argument('<game>', "the game's folder")
    .addOption(dryRunOption())
    .addOption(forceOption())
    .addOption(formatOption(['text', 'json']))
    .action(action(async () => (await import('./commands/install.ts')).uninstallMod))

  buildingOptions(program.command('play').description('build, install, start the game, and follow its log'))
    .argument('[game]', "the game's folder (default: the mod's base)")
    .argument('[arguments...]', 'after `--`, what the game is started with, such as -w')
    .addOption(forceOption())
    .action(action(async () => (await import('./commands/play.ts')).play))

  program
    .command('log')
    .description("read the game's log, and give its hashes, CRCs and ids their names and lines")
    .argument('[file]', 'an FLSpew.txt (default: that of your last game)')
    .addOption(baseOption('the game to build on or, with no project, to look at'))
    .addOption(setOption())
    .option('--all', 'also print the lines that a sound game logs')
    .addOption(formatOption(['text', 'json']))
    .action(action(async () => (await import('./commands/log.ts')).log))

  program
    .command('explain')
    .description('say what a rule is for, or which rules know a crash; with neither, list the rules')
    .argument('[rule]', "the word in a message's brackets, or a crash such as common.dll+0x10dea")
    .argument('[offset]', "a crash's offset, if it is given apart from its module")
    .addOption(baseOption("the game to build on, for a crash's findings"))
    .option('--all', 'print every finding in full')
    .addOption(gameOption("whose rules (default: the project's game, then any)"))
    .action(action(async () => (await import('./commands/explain.ts')).explain))

  program
    .command('import')
    .description('make a project from a mod folder, a whole install or a .flmod')
    .argument('<source>', 'what to import; it is only read')
    .argument('<folder>', 'a new or empty folder for the project')
    .addOption(gameOption().default('freelancer'))
    .addOption(baseOption('keep only what differs from this game, as patches where that is smaller'))
    .option('--keep', 'change the format of no file')
    .addOption(codePageOption())
    .addOption(formatOption())
    .action(action(async () => (await import('./commands/import.ts')).importMod))

  program
    .command('convert')
    .description('convert a file or a folder, with no project')
    .argument(
      '<in>',
      'INI text, BINI, a masked .fl, a scene, a DLL, a .frc, an infocards.txt, a file of chemicals or themes, or the YAML of one; or a model or a library',
    )
    .argument(
      '<out>',
      'its ending picks the form; between two .ini or two .thn files, it is the other form. `-` prints it',
    )
    .addOption(
      new Option('--to <form>', 'the form to write').choices([
        'yaml',
        'text',
        'bini',
        'bytecode',
        'dll',
        'frc',
        'flie',
        'glb',
        'png',
      ]),
    )
    .addOption(gameOption('whose file it is (default: what the file looks like, or the game of the project)'))
    .option('--slot <number>', "the DLL's place in [Resources], which its ids depend on", wholeNumber(0, 32767))
    .addOption(codePageOption())
    .addOption(formatOption())
    .action(action(async () => (await import('./commands/convert.ts')).convert))

  const text = program
    .command('text')
    .description('translate, export, compare and search the texts of a project or an install')
  text
    .command('extract')
    .description("write the mod's texts to lang/<code>.po for a translator, or bring that file up to date")
    .argument('<code>', 'the language, such as de, ru or pt_BR')
    .option(
      '--also <mods...>',
      'add the texts of these required mods, or with `game` those of the game; the file remembers it',
    )
    .addOption(baseOption("the game to build on, in place of mod.yaml's"))
    .addOption(setOption())
    .addOption(formatOption(['text', 'json']))
    .action(action(async () => (await import('./commands/text.ts')).extract))
  const textCommand = (name: string): Command =>
    text
      .command(name)
      .addOption(baseOption('the game to build on or, with no project, to look at'))
      .addOption(formatOption(['text', 'json']))
      .option('--all', 'print every text, however many there are')
  textCommand('export')
    .description('write every text as an infocards.txt, or as YAML')
    .argument('[file]', 'where to (default: standard output)')
    .action(action(async () => (await import('./commands/text.ts')).exportTexts))
  textCommand('diff')
    .description('show the changed and new texts: those of the mod against its base, or of another file or install')
    .argument('[other]', "an infocards.txt, a .frc or a game's folder")
    .action(action(async () => (await import('./commands/text.ts')).diff))
  textCommand('search')
    .description('find texts by their words or their id, and show who uses them')
    .argument('<words...>')
    .action(action(async () => (await import('./commands/text.ts')).search))

  const worldCommand = (name: string): Command =>
    program
      .command(name)
      .addOption(baseOption('the game to build on or, with no project, to look at'))
      .addOption(setOption())
      .addOption(languageOption())
  worldCommand('show')
    .description('print a thing as YAML to paste, with its texts, its file, what belongs to it and what uses it')
    .argument('<name>', 'a nickname, its hash, the id of one of its texts, or the file of a model')
    .option('--all', 'list every use, however many there are')
    .addOption(formatOption(['text', 'json']))
    .action(action(async () => (await import('./commands/show.ts')).showThing))

  worldCommand('diff')
    .description('say what the mod changes in the game, by section and key')
    .argument('[paths...]', 'only the files whose paths have one of these in them')
    .addOption(formatOption(['text', 'json']))
    .action(action(async () => (await import('./commands/show.ts')).diff))

  worldCommand('query')
    .description('list systems, bases, goods and more, as the mod leaves them')
    .argument(
      '<what>',
      'systems, bases, factions, commodities, equipment, goods, ships, npcs, zones, objects, planets, stars, stations, jumps, rings or wrecks',
    )
    .argument('[filters...]', 'such as system=br01, name~planet or "price>500"')
    .option(
      '--fields <names>',
      'the columns, with commas between: properties, keys of the section, or paths such as system.name',
    )
    .addOption(formatOption(['text', 'json', 'csv']))
    .action(action(async () => (await import('./commands/query.ts')).query))
  worldCommand('route')
    .description('find the quickest way between two bases or objects')
    .argument('<from>', 'a nickname, a name, or a part of a name')
    .argument('<to>')
    .option('--avoid-holes', 'use no jump hole')
    .option('--avoid-locked', 'use no jump that is locked when the game starts')
    .addOption(formatOption(['text', 'json']))
    .action(action(async () => (await import('./commands/query.ts')).route))
  worldCommand('shell')
    .description('start a Node REPL with the world loaded')
    .action(action(async () => (await import('./commands/shell.ts')).shell))

  worldCommand('explore')
    .description('serve maps, pages, search, messages and scenes to a browser, and follow the sources')
    .option('--port <number>', 'on 127.0.0.1 (default: 4747, or any that is free)', wholeNumber(0, 65535))
    .option('--edit', "let the maps move and add things, which writes the mod's sources")
    .action(action(async () => (await import('./commands/explore.ts')).explore))

  program
    .command('lsp')
    .description('be the language server of an editor')
    .option('--stdio', 'talk on standard input and output, which is the only way')
    .addOption(new Option('--clientProcessId <number>').hideHelp())
    .addOption(baseOption("the game to build on, in place of mod.yaml's"))
    .action(action(async () => (await import('./commands/lsp.ts')).lsp))

  const save = program.command('save').description('show and change a saved game of Independence War 2')
  save
    .command('show')
    .description('print it as YAML')
    .argument('<file>')
    .action(action(async () => (await import('./commands/save.ts')).show))
  save
    .command('edit')
    .description('apply changes, and keep the old file beside it')
    .argument('<file>')
    .argument('<changes...>', 'YAML files in the form that show prints, or values such as construction_units=500')
    .addOption(formatOption(['text', 'json']))
    .action(action(async () => (await import('./commands/save.ts')).edit))

  const ids = program.command('ids').description('change mod.lock on purpose')
  ids
    .command('move')
    .description("give the mod's texts the ids of the slot that its DLL has on this base")
    .addOption(baseOption('the game to build on'))
    .action(action(async () => (await import('./commands/ids.ts')).move))
  ids
    .command('rename')
    .description('let the texts of a renamed thing keep their ids')
    .argument('<old>', 'a nickname, or a whole key')
    .argument('<new>')
    .action(action(async () => (await import('./commands/ids.ts')).rename))
  ids
    .command('mend')
    .description('settle the clashes that a merge has left')
    .argument('[keys...]', 'those that are to keep their ids (default: the first of each clash)')
    .action(action(async () => (await import('./commands/ids.ts')).mend))

  program
    .command('schemas')
    .description("write the JSON Schemas for an editor's completion anew")
    .action(action(async () => (await import('./commands/schemas.ts')).schemas))

  catchStops()
  try {
    await program.parseAsync(argv)
    return status
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    await printFault(error, format === 'json')
    return 2
  }
}
