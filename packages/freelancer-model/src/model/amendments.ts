import type {Framing, Table} from '@modwright/plugin-dll/internal'

/** What link works out for an INI file, once it has placed the texts. */
export interface IniAmendment {
  /** By lower-case key. */
  ids?: Record<string, number>
  /** For freelancer.ini: the DLLs that it must list as well. */
  dlls?: string[]
}

/** The texts that go into a DLL, in the place of any that it has under the same numbers. */
export type DllAmendment = [table: Table, number: number, value: string, framing?: Framing][]
