import {type Command, InvalidArgumentError, Option} from 'commander'
import {games} from './games.ts'
import {formats} from './options.ts'

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) {
      throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`)
    }
    return Number(text)
  }
}

export function checkingOptions(command: Command): Command {
  return command
    .addOption(baseOption("the game to build on, in place of mod.yaml's; repeat it for layers (or set MOD_BASE)"))
    .addOption(setOption())
    .addOption(formatOption())
    .option('--all', 'print every message in full, however many there are')
    .option('--max-warnings <count>', 'fail if there are more warnings than this', wholeNumber(0, 1e9))
    .option('--no-baseline', 'also report the old messages in mod.baseline')
    .option('--frozen', 'fail rather than change mod.lock')
    .option('--jobs <count>', 'how many threads to use (default: one for each core, up to 8)', wholeNumber(1, 64))
    .option('--no-cache', 'read every file anew')
}

export function formOptions(command: Command): Command {
  return command
    .addOption(new Option('--ini <form>', 'write every INI file in this form').choices(['text', 'bini']))
    .addOption(new Option('--thn <form>', 'write every scene in this form').choices(['text', 'bytecode']))
    .option('--full', "put the base's files in the output too")
}

export function buildingOptions(command: Command): Command {
  return checkingOptions(
    formOptions(command.option('--out <folder>', 'where the output goes (default: dist)')),
  ).addOption(languageOption())
}

export function languageOption(): Option {
  return new Option('--lang <code>', 'use the translation in lang/<code>.po')
}

export function dryRunOption(): Option {
  return new Option('--dry-run', 'list what would happen, and change nothing')
}

export function forceOption(): Option {
  return new Option('--force', 'overwrite or delete files that someone else has changed since the install')
}

export function baseOption(description: string): Option {
  return new Option('--base <folder>', description).argParser((folder, earlier: string[] = []) => [...earlier, folder])
}

export function setOption(): Option {
  return new Option(
    '--set <name=value>',
    'give one of the vars of mod.yaml another value; repeat it for more',
  ).argParser((text, earlier: Record<string, string> = {}) => {
    const [, name, value = ''] = /^\s*(\w+)\s*=(.*)$/s.exec(text) ?? []
    if (!name) throw new InvalidArgumentError('Write it as damage=2.')
    return {...earlier, [name]: value.trim()}
  })
}

export function formatOption(choices: readonly string[] = formats): Option {
  return new Option('--format <format>', 'how to print').choices(choices).default('text')
}

export function gameOption(description = 'the game that it is for'): Option {
  return new Option('--game <game>', description).choices(Object.keys(games))
}

export function codePageOption(): Option {
  return new Option('--codepage <number>', 'of files that are not Unicode (default: 1252)').argParser((text) => {
    if (!/^(874|93[26]|949|950|125[0-8])$/.test(text))
      throw new InvalidArgumentError('It must be a code page of Windows, such as 1251.')
    return Number(text)
  })
}
