// Plain numbers in a file that imports nothing, so that the bundler writes them into the loop that reads a scene.
// A row that is not there has 0.
export const nil = 1
export const string = 2
export const name = 3
export const sum = 4
export const table = 5
export const integer = 6
export const decimal = 7
export const negatedDecimal = 8

/** What stands for the key of a list's item, and for a key that is a number. Any other is the id of a text. */
export const noKey = 0
export const numberKey = -1

export const rootRow = 1
