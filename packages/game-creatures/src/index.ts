/** The module to name in a `Project`'s `games`. */
export const creatures: URL = new URL('./creatures.js', import.meta.url)
