export const USAGE = `usage: needlework [serve] [--port N]   serve the playground on this machine
       needlework copy FOLDER          copy the site into a folder
       needlework search [--algorithm ID] [--json] PATTERN [FILE]
                                       print the matches and the counts
       needlework check [--count] [--timeout SECONDS] -- COMMAND…
                                       look for an input on which a program is wrong`;

export const HELP = { help: { type: "boolean", short: "h" } } as const;

/** Prints it, and gives the exit status. */
export function help(): number {
  console.log(USAGE);
  return 0;
}

export function wrongCall(what: string): Error {
  return new Error(`${what}\n${USAGE}`);
}
