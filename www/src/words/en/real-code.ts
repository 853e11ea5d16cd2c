// The words of `parts/code.ts` that a script with no Python needs too.

export const realCode = {
  copy: "Copy",
  copied: "Copied.",
  copyByHand: "Press Ctrl+C or ⌘C.",
  fromZero: "Real code counts from 0.",
  noPython:
    "The Code view needs Python’s files, which are too large to be inside this player. Open it on a Needlework site, or embed it from one by iframe.",
};
