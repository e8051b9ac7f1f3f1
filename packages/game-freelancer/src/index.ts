/** The module to name in a `Project`'s `games`. */
export const freelancer: URL = new URL('./freelancer.js', import.meta.url)
