/** Apart from the CSV writer, so that a form or a command can offer them without loading it. */
export const DECIMAL_MARKS = ["point", "comma"] as const;
