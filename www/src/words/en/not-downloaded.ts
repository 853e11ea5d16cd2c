/** This alone comes with the script, since it is needed when no other words have arrived. */
export const notDownloaded =
  "A part of the page could not be downloaded. Check your connection and reload.";
