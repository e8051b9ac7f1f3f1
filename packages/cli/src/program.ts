import path from 'node:path'
import {Command, CommanderError, InvalidArgumentError, Option} from 'commander'
import {games} from './games.ts'
import {formats, type Call} from './options.ts'
import {printFault} from './output/fault.ts'

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) {
      throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`)
    }
    return Number(text)
  }
}

function checkingOptions(command: Command): Command {
  return command
    .option(
      '--base <folder>',
      "the game to build on, in place of mod.yaml's; repeat it for layers (or set MOD_BASE)",
      (folder, earlier: string[] = []) => [...earlier, folder],
    )
    .addOption(new Option('--format <format>', 'how to print messages').choices(formats).default('text'))
    .option('--all', 'print every message in full, however many there are')
    .option('--max-warnings <count>', 'fail if there are more warnings than this', wholeNumber(0, 1e9))
    .option('--no-baseline', 'also report the old findings in mod.baseline')
    .option('--frozen', 'fail rather than change mod.lock')
    .option('--jobs <count>', 'how many threads to use (default: one for each core, up to 8)', wholeNumber(1, 64))
    .option('--no-cache', 'read every file anew')
}

function buildingOptions(command: Command): Command {
  return checkingOptions(
    command
      .option('--out <folder>', 'where the output goes (default: dist)')
      .addOption(new Option('--ini <form>', 'write every INI file in this form').choices(['text', 'bini']))
      .addOption(new Option('--thn <form>', 'write every scene in this form').choices(['text', 'bytecode']))
      .option('--full', "put the base's files in the output too"),
  )
}

const overview = `
A mod is a folder with a mod.yaml and a src/ that mirrors the game's folder.

  mod init my-mod                        start one
  mod -C my-mod build --base C:/Games/Freelancer
                                         check it against your game, and write my-mod/dist/
  mod explain unknown-reference          learn what a message means

The exit status is 0, 1 if the mod has errors, or 2 if the call or the machine is at fault.`

const sources = `
What becomes of each file in src/:

  x.ini, x.thn          checked, and copied unless --ini or --thn asks for another form
  x.ini.yaml            x.ini
  x.ini.patch.yaml      the base's x.ini, with the changes made
  x.thn.yaml            x.thn
  *.text.yaml           texts, in a DLL that freelancer.ini is made to list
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
    .addOption(new Option('--game <game>', 'the game that it is for').choices(Object.keys(games)).default('freelancer'))
    .option('--base <folder>', 'your copy of the game; it goes into mod.local.yaml')
    .action(action(async () => (await import('./commands/init.ts')).init))

  buildingOptions(program.command('build').description('check the mod, and write the folder to copy over the game'))
    .addHelpText('after', sources)
    .action(action(async () => (await import('./commands/build.ts')).build))

  checkingOptions(program.command('check').description('print the messages, and write no output'))
    .addOption(
      new Option(
        '--update-baseline',
        'record all present findings in mod.baseline, so that only new ones fail',
      ).conflicts('baseline'),
    )
    .action(action(async () => (await import('./commands/build.ts')).check))

  program
    .command('explain')
    .description('say what a rule is for, with a wrong and a right example; with no rule, list them')
    .argument('[rule]', "the word in a message's brackets")
    .action(action(async () => (await import('./commands/explain.ts')).explain))

  program
    .command('ids')
    .description('change mod.lock on purpose')
    .command('move')
    .description("give the mod's texts the ids of the slot that its DLL has on this base")
    .option('--base <folder>', 'the game to build on', (folder, earlier: string[] = []) => [...earlier, folder])
    .action(action(async () => (await import('./commands/ids.ts')).move))

  try {
    await program.parseAsync(argv)
    return status
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    await printFault(error, format === 'json')
    return 2
  }
}
