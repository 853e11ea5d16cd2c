/** This alone comes with the script, since it is needed when no other words have arrived. */
export const notDownloaded =
  "Uma parte da página não pôde ser baixada. Verifique a conexão e recarregue.";
