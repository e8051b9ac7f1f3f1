/** A table that is no text, and that can only be read asynchronously. */
export const isWorkbook = (name: string): boolean => /\.xls[xm]$/i.test(name)
