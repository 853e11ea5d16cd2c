/** A script's `code`, fit to stand inside a script element, where HTML still looks for these two. */
export function forScriptElement(code: string): string {
  return code.replace(/<(?=\/script|!--)/gi, "\\x3C");
}
