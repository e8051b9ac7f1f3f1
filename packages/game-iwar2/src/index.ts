/** The module to name in a `Project`'s `games`. */
export const iwar2: URL = new URL('./iwar2.js', import.meta.url)
